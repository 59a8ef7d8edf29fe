package colophon.platform.telemetry;

import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Allows compression of the metrics before they are written. Quarkus does so only afterwards, and
 * changes the headers on a worker while the event loop sends them, which can break the connection.
 */
@Singleton
class MetricsCompression {
  /** Before the route that serves the metrics. */
  private static final int ORDER = -140;

  void register(@Observes Router router) {
    router
        .route("/q/metrics*")
        .order(ORDER)
        .handler(
            http -> {
              // Quarkus sets "identity" on every response until a route allows compression.
              http.addHeadersEndHandler(
                  end -> http.response().headers().remove(HttpHeaders.CONTENT_ENCODING));
              http.next();
            });
  }
}
