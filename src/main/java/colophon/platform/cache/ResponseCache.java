package colophon.platform.cache;

import colophon.platform.callers.Origin;
import colophon.platform.callers.PrivateCatalogue;
import colophon.platform.errors.ClientException;
import colophon.platform.limits.Deadlines;
import colophon.platform.replicas.Replicas;
import colophon.platform.requests.Failures;
import colophon.platform.requests.RequestIds;
import colophon.platform.requests.Workers;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a route and the {@link Workers}, and answers an anonymous request from memory if
 * nothing that it depends on has changed.
 *
 * <p>A response shows every change that was committed before its request arrived, because a hit is
 * only sent after a reading of the {@link ChangeLog} that began later. A miss waits for no reading.
 */
@Singleton
public class ResponseCache {
  /** Longer requests are not worth comparing. */
  public static final int MAX_KEY_BYTES = 16 * 1_024;

  /** No one response may push out more than this part of the cache. */
  private static final int LARGEST_SHARE = 16;

  private record Request(
      RoutingContext http,
      Origin origin,
      String key,
      Supplier<Reply> work,
      Consumer<ClientException> failed) {}

  private final KnownChanges changes = new KnownChanges();
  private final Cache<String, Remembered> responses;
  private final SharedReadings readings;
  private final CacheMetrics metrics;
  private final Workers workers;
  private final HitAccounting accounting;
  private final long maxBytes;
  private final long replicaLagNanos;

  ResponseCache(
      CacheSettings settings,
      PrivateCatalogue catalogue,
      Replicas replicas,
      Workers workers,
      HitAccounting accounting,
      ChangeLog log,
      Deadlines deadlines,
      MeterRegistry registry) {
    this.workers = workers;
    this.accounting = accounting;
    maxBytes = catalogue.isEnabled() ? 0 : withinTheHeap(settings.size().asLongValue());
    replicaLagNanos = replicas.maxLag().toNanos();
    responses =
        Caffeine.newBuilder()
            .maximumWeight(maxBytes)
            .weigher(ResponseCache::weight)
            .executor(Runnable::run)
            .build();
    metrics = new CacheMetrics(registry, responses);
    readings = new SharedReadings(log, deadlines, this::learn);
  }

  /** Whether a response to this caller can be remembered at all. */
  public boolean serves(Origin origin) {
    return maxBytes > 0 && origin.token() == null;
  }

  /**
   * Sends a remembered reply, or else the one that the work returns on a worker thread. Call it on
   * the event loop.
   *
   * @param key all of the request that decides the reply, or null to leave the cache out
   */
  public void answer(
      RoutingContext http,
      Origin origin,
      @Nullable String key,
      Supplier<Reply> work,
      Consumer<ClientException> failed) {
    if (key == null || !serves(origin)) {
      workers.submit(origin, RequestIds.of(http), () -> work.get().sendTo(http), failed);
      return;
    }
    Request request = new Request(http, origin, key, work, failed);
    Remembered found = responses.getIfPresent(key);
    if (found != null && isCurrent(found)) {
      sendIfStillCurrent(request, found);
    } else {
      compute(request);
    }
  }

  private void sendIfStillCurrent(Request request, Remembered found) {
    long arrivedAt = System.nanoTime();
    Context eventLoop = Vertx.currentContext();
    readings
        .next()
        .thenAcceptAsync(
            wasRead -> {
              if (wasRead && isCurrent(found)) {
                send(request, found, arrivedAt);
              } else {
                compute(request);
              }
            },
            step -> eventLoop.runOnContext(now -> step.run()));
  }

  private void send(Request request, Remembered found, long arrivedAt) {
    try {
      accounting.count(request.origin(), found.operations(), arrivedAt);
      metrics.hit(request.http());
      found.reply().sendTo(request.http());
    } catch (RuntimeException failure) {
      request.failed().accept(Failures.explain(failure));
    }
  }

  private void compute(Request request) {
    metrics.miss(request.http());
    workers.submit(
        request.origin(),
        RequestIds.of(request.http()),
        () -> computeAndRemember(request).sendTo(request.http()),
        request.failed());
  }

  private Reply computeAndRemember(Request request) {
    // A replica may lack whatever was committed within its permitted lag.
    long readAt = System.nanoTime() - replicaLagNanos;
    long startedAt = System.currentTimeMillis();
    try (Dependencies dependencies = Dependencies.collect()) {
      Reply reply = request.work().get();
      Remembered response = dependencies.remember(reply, readAt, startedAt);
      if (response != null
          && isCurrent(response)
          && weight(request.key(), response) <= maxBytes / LARGEST_SHARE) {
        responses.put(request.key(), response);
      }
      return reply;
    }
  }

  private boolean isCurrent(Remembered response) {
    return !changes.affect(response) && response.hasSameDateAs(System.currentTimeMillis());
  }

  private void learn(Changes news) {
    if (changes.add(news)) {
      responses.invalidateAll();
      metrics.flush();
    }
  }

  /** A cache that could fill the heap would end the server sooner or later. */
  static long withinTheHeap(long wanted) {
    long most = Runtime.getRuntime().maxMemory() / 4;
    if (wanted > most) {
      Log.warnf(
          "COLOPHON_CACHE_SIZE is more than a quarter of the heap, so the cache takes only %d MiB."
              + " Raise -Xmx to give it more.",
          most >> 20);
    }
    return Math.min(wanted, most);
  }

  private static int weight(String key, Remembered response) {
    return key.length() + response.bytes();
  }

  /** The first reading drops everything, so it is best made before there is anything to drop. */
  void start(@Observes @Priority(Integer.MAX_VALUE - 1) StartupEvent migrated) {
    if (maxBytes > 0) {
      readings.next();
    }
  }

  @PreDestroy
  void stop() {
    readings.close();
  }
}
