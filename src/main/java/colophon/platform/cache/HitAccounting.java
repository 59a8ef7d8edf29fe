package colophon.platform.cache;

import colophon.platform.callers.Origin;
import colophon.platform.limits.RateLimiter;
import colophon.platform.telemetry.OperationObserver;
import colophon.platform.telemetry.OperationObserver.Report;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/**
 * Makes a response from memory count like a computed one: in the rate limit, metrics and traces.
 */
@Singleton
class HitAccounting {
  private final RateLimiter rateLimiter;
  private final List<OperationObserver> observers;

  HitAccounting(RateLimiter rateLimiter, @All List<OperationObserver> observers) {
    this.rateLimiter = rateLimiter;
    this.observers = observers;
  }

  /** Throws if the caller has used up their allowance. */
  void count(Origin origin, List<Report> operations, long arrivedAtNanos) {
    long cost = 0;
    for (Report operation : operations) {
      cost += operation.cost();
    }
    rateLimiter.spend(null, origin.address(), 0);
    rateLimiter.spendMore(origin, cost);
    Duration elapsed = Duration.ofNanos(System.nanoTime() - arrivedAtNanos);
    for (Report first : operations) {
      Report repeated = new Report(first.type(), first.name(), first.cost(), elapsed, List.of());
      observers.forEach(observer -> observer.finished(repeated));
    }
  }
}
