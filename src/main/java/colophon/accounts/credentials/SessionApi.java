package colophon.accounts.credentials;

import colophon.accounts.users.Caller;
import colophon.accounts.users.User;
import colophon.accounts.users.Users;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.results.ValidationError;
import colophon.platform.api.results.unions.SessionResult;
import colophon.platform.callers.Roles;
import colophon.platform.callers.SignsIn;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.annotation.security.RolesAllowed;
import java.util.Optional;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;

@GraphQLApi
public class SessionApi {
  private final Users users;
  private final Passwords passwords;
  private final LoginThrottle throttle;
  private final Tokens tokens;
  private final Caller caller;

  SessionApi(
      Users users, Passwords passwords, LoginThrottle throttle, Tokens tokens, Caller caller) {
    this.users = users;
    this.passwords = passwords;
    this.throttle = throttle;
    this.tokens = tokens;
    this.caller = caller;
  }

  @Mutation
  @SignsIn
  @NonNull
  @Description(
      "Logs in and returns a session token. An unknown email address, a wrong password "
          + "and an inactive account all return the same `ValidationError`.")
  public SessionResult login(
      @NonNull @Description("The account's email address. Case is ignored.") String email,
      @NonNull @Description("The account's password.") String password) {
    ValidationError refusal =
        ValidationError.of("password", "The email address or the password is wrong.");
    User user = users.withEmail(email).filter(found -> found.active).orElse(null);
    Optional<String> hash = throttle.verify(email, user == null ? Ids.UNKNOWN : user.id, password);
    if (user == null || hash.isEmpty()) {
      return refusal;
    }
    // A password that was changed during the slow check must not leave a session behind.
    return QuarkusTransaction.requiringNew()
        .call(
            () ->
                passwords.lockIfUnchanged(user.id, hash.get())
                    ? tokens.startSession(user)
                    : refusal);
  }

  @Mutation
  @RolesAllowed(Roles.READER)
  @Description(
      "Revokes the token that this request was sent with. Returns false for a token "
          + "from an OIDC provider, which this server cannot revoke. Requires the READER "
          + "role.")
  public boolean logout() {
    return tokens.revoke(caller.grant().tokenId());
  }
}
