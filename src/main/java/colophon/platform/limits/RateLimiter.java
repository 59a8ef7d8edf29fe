package colophon.platform.limits;

import colophon.platform.callers.Origin;
import colophon.platform.errors.ErrorCode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Limits the cost that each token or anonymous address may spend. Each node counts separately. */
@Singleton
public class RateLimiter {
  /** The base cost of a request, in addition to its objects. */
  private static final long REQUEST_COST = 50;

  /** Up to this time, a request pays only for its objects. */
  private static final Duration FREE_TIME = Duration.ofSeconds(1);

  private final Cache<String, Bucket> buckets =
      Caffeine.newBuilder()
          .maximumSize(20_000)
          .expireAfterAccess(Duration.ofHours(1))
          .executor(Runnable::run)
          .build();
  private final RateLimitSettings settings;

  RateLimiter(RateLimitSettings settings) {
    this.settings = settings;
  }

  /** Charges for a request, or throws RATE_LIMITED. Pass a token only once it is authenticated. */
  public void spend(@Nullable String token, String address, long cost) {
    spendMore(new Origin(token, address), REQUEST_COST + cost);
  }

  /** Charges for further work of a request that has been charged for. */
  public void spendMore(Origin origin, long cost) {
    if (!settings.enabled() || cost == 0) {
      return;
    }
    Bucket bucket = buckets.get(origin.client(), absent -> newBucket());
    // The charge is capped, so that a client with a full allowance can always run a request.
    ConsumptionProbe probe =
        bucket.tryConsumeAndReturnRemaining(
            Math.min(cost, Math.max(1, settings.burst() - REQUEST_COST)));
    if (!probe.isConsumed()) {
      long seconds = TimeUnit.NANOSECONDS.toSeconds(probe.getNanosToWaitForRefill()) + 1;
      throw new LimitException(
          ErrorCode.RATE_LIMITED,
          "This request costs "
              + cost
              + ", but only "
              + probe.getRemainingTokens()
              + " is left of your rate limit allowance of "
              + settings.burst()
              + ", which slow requests also use up. Try again in "
              + seconds
              + " s.",
          seconds);
    }
  }

  /**
   * Charges for a request that has ended: its time beyond the first second costs what the allowance
   * regains in that time. The client may end up owing one full allowance, but no more, so that a
   * slow database shuts nobody out for long.
   */
  public void chargeTime(Origin origin, Duration elapsed) {
    long millis = elapsed.minus(FREE_TIME).toMillis();
    if (!settings.enabled() || millis <= 0) {
      return;
    }
    Bucket bucket = buckets.get(origin.client(), absent -> newBucket());
    synchronized (bucket) {
      long cost =
          Math.min(
              Cost.times(millis, settings.perSecond()) / 1_000,
              bucket.getAvailableTokens() + settings.burst());
      if (cost > 0) {
        bucket.consumeIgnoringRateLimits(cost);
      }
    }
  }

  private Bucket newBucket() {
    return Bucket.builder()
        .addLimit(
            limit ->
                limit
                    .capacity(settings.burst())
                    .refillGreedy(settings.perSecond(), Duration.ofSeconds(1)))
        .build();
  }
}
