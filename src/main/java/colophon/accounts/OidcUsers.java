package colophon.accounts;

import colophon.api.Change;
import colophon.api.Ids;
import colophon.text.InvalidValueException;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.TenantIdentityProvider;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/**
 * Maps a provider's JWT to a local user by issuer and subject, and makes that user at first sight.
 */
@Singleton
class OidcUsers {
  private static final Duration PROVIDER_TIMEOUT = Duration.ofSeconds(5);

  private final boolean configured;
  private final TenantIdentityProvider provider;
  private final OidcSettings settings;
  private final Users users;

  OidcUsers(
      @ConfigProperty(name = "quarkus.oidc.auth-server-url") Optional<String> url,
      TenantIdentityProvider provider,
      OidcSettings settings,
      Users users) {
    this.configured = url.isPresent();
    this.provider = provider;
    this.settings = settings;
    this.users = users;
  }

  Optional<Grant> trace(String token) {
    SecurityIdentity verified = configured ? verify(token) : null;
    if (verified == null
        || !(verified.getPrincipal() instanceof JsonWebToken jwt)
        || jwt.getIssuer() == null
        || jwt.getSubject() == null) {
      return Optional.empty();
    }
    Role role = roleOf(verified.getRoles());
    User user = localUser(jwt, role);
    return user.active
        ? Optional.of(
            new Grant(
                user.id, role, Ids.UNKNOWN, false, Instant.ofEpochSecond(jwt.getExpirationTime())))
        : Optional.empty();
  }

  private @Nullable SecurityIdentity verify(String token) {
    try {
      return provider
          .authenticate(new AccessTokenCredential(token))
          .await()
          .atMost(PROVIDER_TIMEOUT);
    } catch (AuthenticationFailedException e) {
      return null;
    }
  }

  private Role roleOf(Set<String> claimed) {
    if (claimed.stream().anyMatch(settings.adminRole()::equalsIgnoreCase)) {
      return Role.ADMIN;
    }
    return claimed.stream().anyMatch(settings.editorRole()::equalsIgnoreCase)
        ? Role.EDITOR
        : Role.READER;
  }

  @ActivateRequestContext
  User localUser(JsonWebToken jwt, Role role) {
    return users
        .ofProvider(jwt.getIssuer(), jwt.getSubject())
        .filter(user -> user.role == role)
        .orElseGet(() -> store(jwt, role));
  }

  /** Stores the role too, because it caps the user's API tokens. */
  @Change
  User store(JsonWebToken jwt, Role role) {
    User user =
        users
            .ofProvider(jwt.getIssuer(), jwt.getSubject())
            .flatMap(known -> User.<User>findByIdOptional(known.id, LockModeType.PESSIMISTIC_WRITE))
            .orElseGet(() -> newUser(jwt));
    user.role = role;
    user.persist();
    return user;
  }

  /** An address that another account has is left out: it proves nothing about that account. */
  private User newUser(JsonWebToken jwt) {
    User user = new User();
    user.oidcIssuer = jwt.getIssuer();
    user.oidcSubject = jwt.getSubject();
    user.firstName = claim(jwt, "given_name", User::checkedName);
    user.lastName = claim(jwt, "family_name", User::checkedName);
    String email = claim(jwt, "email", Emails::checked);
    boolean verified = "true".equals(String.valueOf(jwt.<Object>getClaim("email_verified")));
    user.email = email != null && verified && users.withEmail(email).isEmpty() ? email : null;
    user.revise();
    return user;
  }

  private static @Nullable String claim(
      JsonWebToken jwt, String name, Function<String, @Nullable String> rule) {
    try {
      return jwt.getClaim(name) instanceof String text ? rule.apply(text) : null;
    } catch (InvalidValueException e) {
      return null;
    }
  }
}
