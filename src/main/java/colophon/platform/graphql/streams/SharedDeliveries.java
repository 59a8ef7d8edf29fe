package colophon.platform.graphql.streams;

import colophon.platform.graphql.execution.GraphQLResponse;
import colophon.platform.graphql.execution.Operations;
import colophon.platform.graphql.execution.Plan;
import colophon.platform.limits.Deadline;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/**
 * Executes an event once for all subscribers who have the same operation, variables and roles. A
 * response is not shared if any resolver asked who the caller is, so a new personal field is safe
 * without being listed anywhere.
 */
@Singleton
class SharedDeliveries {
  private static final int MAX_BYTES = 4 << 20;
  private static final int BYTES_PER_KEY = 1_000;

  private record Delivery(GraphQLResponse response, long startedAtNanos) {}

  private final Cache<List<Object>, Delivery> recent =
      Caffeine.newBuilder()
          .expireAfterWrite(Duration.ofSeconds(1))
          .maximumWeight(MAX_BYTES)
          .weigher(
              (List<Object> key, Delivery delivery) ->
                  BYTES_PER_KEY + delivery.response().json().length)
          .executor(Runnable::run)
          .build();

  private final Operations operations;
  private final CurrentIdentityAssociation current;

  SharedDeliveries(Operations operations, CurrentIdentityAssociation current) {
    this.operations = operations;
    this.current = current;
  }

  /** A subscriber never gets a response from before their subscription opened. */
  GraphQLResponse responseTo(Object event, Plan plan, long openedAtNanos, Deadline deadline) {
    SecurityIdentity caller = current.getIdentity();
    // Not a record, because the native executable interprets a record's equals method.
    // Equal documents are one object, because the planner caches them.
    List<Object> key =
        List.of(
            plan.operation(),
            plan.request().variables(),
            plan.request().extensions(),
            event,
            caller.getRoles());
    Delivery known = recent.getIfPresent(key);
    if (known != null && known.startedAtNanos() - openedAtNanos > 0) {
      return known.response();
    }
    long startedAtNanos = System.nanoTime();
    WatchedIdentity watched = new WatchedIdentity(caller);
    current.setIdentity(watched);
    try {
      GraphQLResponse response = operations.deliver(plan, event, deadline);
      if (!watched.wasIdentified() && response.errors().isEmpty()) {
        recent.put(key, new Delivery(response, startedAtNanos));
      }
      return response;
    } finally {
      current.setIdentity(caller);
    }
  }
}
