package colophon.platform.cache;

import com.github.benmanes.caffeine.cache.Cache;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.ext.web.RoutingContext;

/** Reports what the cache does, to Prometheus and in the header of RFC 9211. */
final class CacheMetrics {
  private static final String HEADER = "Cache-Status";

  private final Counter hits;
  private final Counter misses;
  private final Counter flushes;

  CacheMetrics(MeterRegistry registry, Cache<?, ?> responses) {
    hits = requests(registry, "hit");
    misses = requests(registry, "miss");
    flushes =
        Counter.builder("response.cache.flushes")
            .description("How often a change has emptied the whole cache")
            .register(registry);
    Gauge.builder("response.cache.size", responses, CacheMetrics::bytesIn)
        .baseUnit("bytes")
        .description("The memory that remembered responses take")
        .register(registry);
  }

  void hit(RoutingContext http) {
    hits.increment();
    http.response().putHeader(HEADER, "Colophon; hit");
  }

  void miss(RoutingContext http) {
    misses.increment();
    http.response().putHeader(HEADER, "Colophon; fwd=miss");
  }

  void flush() {
    flushes.increment();
  }

  private static Counter requests(MeterRegistry registry, String result) {
    return Counter.builder("response.cache.requests")
        .description("Anonymous requests that were looked up in the cache")
        .tag("result", result)
        .register(registry);
  }

  private static double bytesIn(Cache<?, ?> responses) {
    return responses.policy().eviction().orElseThrow().weightedSize().orElseThrow();
  }
}
