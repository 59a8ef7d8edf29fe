package colophon.platform.requests;

import colophon.platform.callers.Authenticator;
import colophon.platform.callers.CurrentOrigin;
import colophon.platform.callers.Origin;
import colophon.platform.limits.Deadline;
import colophon.platform.limits.Deadlines;
import colophon.platform.limits.RateLimiter;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.util.function.Function;

/**
 * Runs work as a caller: in a fresh CDI request scope, with their identity, under the time limit,
 * and at the expense of their allowance.
 */
@Singleton
public class RequestScopes {
  private final Authenticator authenticator;
  private final CurrentIdentityAssociation identity;
  private final CurrentOrigin current;
  private final Deadlines deadlines;
  private final RateLimiter rateLimiter;

  RequestScopes(
      Authenticator authenticator,
      CurrentIdentityAssociation identity,
      CurrentOrigin current,
      Deadlines deadlines,
      RateLimiter rateLimiter) {
    this.authenticator = authenticator;
    this.identity = identity;
    this.current = current;
    this.deadlines = deadlines;
    this.rateLimiter = rateLimiter;
  }

  /** Checks the origin's token first. */
  public <T> T call(Origin origin, Function<Deadline, T> work) {
    return call(
        origin,
        () -> {
          if (origin.token() != null) {
            signIn(origin.token(), origin.address());
          }
        },
        work);
  }

  /** For a caller whose token has been checked already. */
  public <T> T callAs(SecurityIdentity caller, Origin origin, Function<Deadline, T> work) {
    return call(origin, () -> identity.setIdentity(caller), work);
  }

  private <T> T call(Origin origin, Runnable identify, Function<Deadline, T> work) {
    ManagedContext scope = Arc.container().requestContext();
    scope.activate();
    try (Deadline deadline = deadlines.start()) {
      current.set(origin);
      identify.run();
      try {
        return work.apply(deadline);
      } finally {
        // An outage is not the caller's doing.
        if (!deadline.databaseWasSilent()) {
          rateLimiter.chargeTime(origin, deadline.elapsed());
        }
      }
    } finally {
      scope.terminate();
    }
  }

  private void signIn(String token, String address) {
    try {
      identity.setIdentity(authenticator.identify(token));
    } catch (AuthenticationFailedException refused) {
      // Charge the address, because otherwise each invented token would get its own allowance.
      rateLimiter.spend(null, address, 0);
      throw refused;
    }
  }
}
