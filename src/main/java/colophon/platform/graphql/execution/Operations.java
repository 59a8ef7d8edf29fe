package colophon.platform.graphql.execution;

import colophon.platform.cache.Dependencies;
import colophon.platform.callers.Origin;
import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;
import colophon.platform.graphql.resolvers.SubscriptionStep;
import colophon.platform.limits.Budget;
import colophon.platform.limits.Deadline;
import colophon.platform.limits.LimitException;
import colophon.platform.limits.LimitSettings;
import colophon.platform.limits.MemoryPool;
import colophon.platform.limits.RateLimiter;
import colophon.platform.replicas.Replicas;
import colophon.platform.requests.RequestScopes;
import colophon.platform.sql.RequestSession;
import colophon.platform.telemetry.OperationObserver;
import graphql.language.OperationDefinition;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks a request's operations against every limit and runs them. Call it on a worker thread. */
@Singleton
public class Operations {
  private final RequestScopes scopes;
  private final Planner planner;
  private final RateLimiter rateLimiter;
  private final MemoryPool memory;
  private final Engine engine;
  private final Replicas replicas;
  private final LimitSettings limits;
  private final List<OperationObserver> observers;

  Operations(
      RequestScopes scopes,
      Planner planner,
      RateLimiter rateLimiter,
      MemoryPool memory,
      Engine engine,
      Replicas replicas,
      LimitSettings limits,
      @All List<OperationObserver> observers) {
    this.scopes = scopes;
    this.planner = planner;
    this.rateLimiter = rateLimiter;
    this.memory = memory;
    this.engine = engine;
    this.replicas = replicas;
    this.limits = limits;
    this.observers = observers;
  }

  /**
   * Returns one response for each request, in order. A failure of the whole batch is thrown.
   *
   * @param transportRule throws for an operation that the transport must not run
   */
  public List<GraphQLResponse> run(
      Origin origin,
      List<GraphQLRequest> requests,
      Consumer<Plan> transportRule,
      SubscriptionStep step) {
    return scopes.call(
        origin,
        deadline -> {
          // Charging comes first, so invalid requests count and a rate-limited client's queries are
          // never parsed.
          rateLimiter.spend(origin.token(), origin.address(), 0);
          List<Supplier<GraphQLResponse>> steps = new ArrayList<>();
          long cost = 0;
          boolean onlyQueries = true;
          for (GraphQLRequest request : requests) {
            long started = System.nanoTime();
            try {
              Plan plan = planner.plan(request);
              transportRule.accept(plan);
              cost += plan.cost().objects();
              onlyQueries &= plan.is(OperationDefinition.Operation.QUERY);
              steps.add(() -> execute(plan, deadline, step, requests.size() > 1));
            } catch (InvalidOperationException invalid) {
              steps.add(() -> report(null, started, GraphQLResponse.refused(invalid.errors())));
            }
          }
          LimitException.check(
              ErrorCode.COST_LIMIT_EXCEEDED, "The cost of the batch", cost, limits.cost());
          rateLimiter.spendMore(origin, cost);
          Supplier<List<GraphQLResponse>> all = () -> steps.stream().map(Supplier::get).toList();
          return onlyQueries ? replicas.readingFor(origin, all) : all.get();
        });
  }

  /** The response for one event of an open subscription. */
  public GraphQLResponse deliver(Plan plan, Object event, Deadline deadline) {
    // Several events are delivered in one request scope, and each must see the current rows.
    RequestSession.clear();
    try (Budget budget = memory.reserve(plan.cost(), deadline)) {
      return engine.execute(plan, budget, SubscriptionStep.deliver(event));
    }
  }

  /** The response to a request that was refused as a whole. */
  public GraphQLResponse refuse(ClientException reason) {
    return report(null, System.nanoTime(), GraphQLResponse.refused(reason));
  }

  private GraphQLResponse execute(
      Plan plan, Deadline deadline, SubscriptionStep step, boolean inBatch) {
    long started = System.nanoTime();
    try (Budget budget = memory.reserve(plan.cost(), deadline)) {
      return report(plan, started, engine.execute(plan, budget, step));
    } catch (ClientException stopped) {
      // An earlier operation of the batch may have changed something, so its response must go out.
      if (stopped.code() == ErrorCode.OVERLOADED && !inBatch) {
        throw stopped;
      }
      return report(
          plan,
          started,
          GraphQLResponse.of(null, List.of(ErrorEntry.of(stopped)), Map.of(), Long.MAX_VALUE));
    }
  }

  private GraphQLResponse report(@Nullable Plan plan, long started, GraphQLResponse response) {
    OperationObserver.Report report =
        new OperationObserver.Report(
            plan == null ? "unknown" : plan.type(),
            plan == null ? null : plan.operation().getName(),
            plan == null ? 0 : plan.cost().objects(),
            Duration.ofNanos(System.nanoTime() - started),
            response.errors().stream().map(ErrorEntry::code).toList());
    observers.forEach(observer -> observer.finished(report));
    Dependencies.onOperation(report);
    return response;
  }
}
