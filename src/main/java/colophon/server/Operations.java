package colophon.server;

import colophon.server.limits.Budget;
import colophon.server.limits.Deadline;
import colophon.server.limits.LimitException;
import colophon.server.limits.LimitSettings;
import colophon.server.limits.Memory;
import colophon.server.limits.RateLimiter;
import colophon.server.schema.SubscriptionStep;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes a request's operations through every limit to their answers. Call it on a worker thread.
 */
@Singleton
public class Operations {
  private final RequestScopes scopes;
  private final Planner planner;
  private final RateLimiter rateLimiter;
  private final Memory memory;
  private final Engine engine;
  private final LimitSettings limits;
  private final List<OperationObserver> observers;

  Operations(
      RequestScopes scopes,
      Planner planner,
      RateLimiter rateLimiter,
      Memory memory,
      Engine engine,
      LimitSettings limits,
      @All List<OperationObserver> observers) {
    this.scopes = scopes;
    this.planner = planner;
    this.rateLimiter = rateLimiter;
    this.memory = memory;
    this.engine = engine;
    this.limits = limits;
    this.observers = observers;
  }

  /**
   * One answer for each request, in order. What refuses them all is thrown.
   *
   * @param transportRule throws for an operation that the transport must not run
   */
  public List<Answer> run(
      Origin origin,
      List<GraphQLRequest> requests,
      Consumer<Plan> transportRule,
      SubscriptionStep step) {
    return scopes.call(
        origin,
        deadline -> {
          // An invalid request costs too, and a client that is out of allowance gets nothing
          // parsed.
          rateLimiter.spend(origin.token(), origin.address(), 0);
          List<Supplier<Answer>> steps = new ArrayList<>();
          long cost = 0;
          for (GraphQLRequest request : requests) {
            long started = System.nanoTime();
            try {
              Plan plan = planner.plan(request);
              transportRule.accept(plan);
              cost += plan.cost().objects();
              steps.add(() -> execute(plan, deadline, step, requests.size() > 1));
            } catch (InvalidOperationException invalid) {
              steps.add(() -> report(null, started, Answer.refused(invalid.errors())));
            }
          }
          LimitException.check("COST", "The cost of the batch", cost, limits.cost());
          rateLimiter.spendMore(origin, cost);
          return steps.stream().map(Supplier::get).toList();
        });
  }

  /** The answer for one event of an open subscription. */
  public Answer deliver(Plan plan, Object event, Deadline deadline) {
    try (Budget budget = memory.reserve(plan.cost(), deadline)) {
      return engine.execute(plan, budget, SubscriptionStep.deliver(event));
    }
  }

  /** The answer to a request that was refused as a whole. */
  public Answer refuse(ClientException reason) {
    return report(null, System.nanoTime(), Answer.refused(reason));
  }

  private Answer execute(Plan plan, Deadline deadline, SubscriptionStep step, boolean inBatch) {
    long started = System.nanoTime();
    try (Budget budget = memory.reserve(plan.cost(), deadline)) {
      return report(plan, started, engine.execute(plan, budget, step));
    } catch (ClientException stopped) {
      // An earlier operation of the batch may have changed something, so its answer must go out.
      if (stopped.code().equals("OVERLOADED") && !inBatch) {
        throw stopped;
      }
      return report(
          plan,
          started,
          Answer.of(null, List.of(ErrorEntry.of(stopped)), Map.of(), Long.MAX_VALUE));
    }
  }

  private Answer report(@Nullable Plan plan, long started, Answer answer) {
    OperationObserver.Report report =
        new OperationObserver.Report(
            plan == null ? "unknown" : plan.type(),
            plan == null ? null : plan.operation().getName(),
            plan == null ? 0 : plan.cost().objects(),
            Duration.ofNanos(System.nanoTime() - started),
            answer.errors().stream().map(ErrorEntry::code).toList());
    observers.forEach(observer -> observer.finished(report));
    return answer;
  }
}
