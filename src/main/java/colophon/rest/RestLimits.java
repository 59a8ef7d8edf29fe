package colophon.rest;

import colophon.platform.callers.Authenticator;
import colophon.platform.callers.Origin;
import colophon.platform.callers.PrivateCatalogue;
import colophon.platform.limits.RateLimiter;
import colophon.platform.replicas.Replicas;
import colophon.platform.requests.ClientAddresses;
import colophon.platform.requests.Failures;
import colophon.platform.requests.RequestIds;
import colophon.platform.requests.RequestScopes;
import colophon.platform.requests.Workers;
import colophon.platform.sql.DatabaseException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/**
 * Holds REST to the rate limit, the time limit and the workers of GraphQL, and to the rule of a
 * private catalogue.
 */
@ApplicationScoped // Lazy: Quarkus makes filters before the settings are read.
public class RestLimits {
  private static final String CALLER = RestLimits.class.getName();

  private final RateLimiter rates;
  private final ClientAddresses addresses;
  private final PrivateCatalogue catalogue;
  private final Replicas replicas;
  private final Workers workers;
  private final RequestScopes scopes;

  RestLimits(
      RateLimiter rates,
      ClientAddresses addresses,
      PrivateCatalogue catalogue,
      Replicas replicas,
      Workers workers,
      RequestScopes scopes) {
    this.replicas = replicas;
    this.catalogue = catalogue;
    this.rates = rates;
    this.addresses = addresses;
    this.workers = workers;
    this.scopes = scopes;
  }

  /** Charges every request ahead of routing and of the role check, so that refused ones count. */
  @ServerRequestFilter(preMatching = true)
  public Uni<Void> admit(RoutingContext http) {
    Uni<SecurityIdentity> identified =
        QuarkusHttpUser.getSecurityIdentity(http, null).memoize().indefinitely();
    // A bad token is first charged for, and then refused.
    return identified
        .onFailure()
        .recoverWithNull()
        .invoke(caller -> charge(http.request(), caller))
        .chain(() -> identified)
        .invoke(catalogue::requireAccess)
        .invoke(caller -> http.put(CALLER, caller))
        .replaceWithVoid();
  }

  /** Charges for the objects that a read could return, and runs it on a worker. */
  public <T> Uni<T> read(RoutingContext http, int objects, Supplier<T> reading) {
    SecurityIdentity caller = http.get(CALLER);
    Origin origin = addresses.originOf(http.request());
    rates.spendMore(origin, objects);
    return Uni.createFrom()
        .emitter(
            result ->
                workers.submit(
                    origin,
                    RequestIds.of(http),
                    () -> {
                      try {
                        result.complete(
                            scopes.callAs(caller, origin, deadline -> readFor(origin, reading)));
                      } catch (WebApplicationException refusal) {
                        result.fail(refusal);
                      }
                    },
                    result::fail));
  }

  private <T> T readFor(Origin origin, Supplier<T> reading) {
    try {
      return replicas.readingFor(origin, reading);
    } catch (DatabaseException | PersistenceException failure) {
      // Explained here, where the deadline can still say what the limit was.
      throw Failures.explain(failure);
    }
  }

  /** A token counts only once it is proven, or each made-up one would bring a new allowance. */
  private void charge(HttpServerRequest request, @Nullable SecurityIdentity caller) {
    String token =
        caller == null || caller.isAnonymous()
            ? null
            : Authenticator.bearerToken(request.getHeader(HttpHeaders.AUTHORIZATION));
    rates.spend(token, addresses.of(request), 0);
  }
}
