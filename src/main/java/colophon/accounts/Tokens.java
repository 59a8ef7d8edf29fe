package colophon.accounts;

import colophon.server.Authenticator;
import colophon.sql.Database;
import colophon.sql.Sql;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Issues tokens and traces them to their users. Only a token's digest is stored. */
@Singleton
class Tokens implements Authenticator {
  private final Database database;
  private final AccountSettings settings;

  Tokens(Database database, AccountSettings settings) {
    this.database = database;
    this.settings = settings;
  }

  Session startSession(User user) {
    String token = "colophon_" + Secrets.random(32);
    Instant expiresAt =
        Instant.now().plus(settings.sessionLifetime()).truncatedTo(ChronoUnit.MICROS);
    database.execute(
        Sql.of(
            "insert into token (user_id, hash, expires_at) values (?, ?, ?)",
            user.id,
            Secrets.sha256(token),
            expiresAt));
    return new Session(token, expiresAt, user);
  }

  @Override
  public SecurityIdentity identify(String token) {
    Sql owner =
        Sql.of(
            "select u.id, u.role from token t join user_account u on u.id = t.user_id where t.hash"
                + " = ? and t.expires_at > now()",
            Secrets.sha256(token));
    return database
        .rows(owner, row -> identity(row.getString(1), Role.valueOf(row.getString(2))))
        .stream()
        .findFirst()
        .orElseThrow(
            () ->
                new AuthenticationFailedException(
                    "The token is unknown, expired or revoked. Log in again."));
  }

  private static SecurityIdentity identity(String userId, Role role) {
    return QuarkusSecurityIdentity.builder()
        .setPrincipal(() -> userId)
        .addRoles(
            Stream.of(Role.values())
                .filter(role::includes)
                .map(Role::name)
                .collect(Collectors.toSet()))
        .build();
  }
}
