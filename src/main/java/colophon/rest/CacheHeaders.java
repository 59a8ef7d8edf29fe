package colophon.rest;

import io.vertx.core.MultiMap;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;

/** Keeps an answer to a token, which may hold an editor's fields, out of every cache. */
@Singleton
class CacheHeaders {
  void register(@Observes Router router) {
    router.route("/api/*").order(-1_000).handler(CacheHeaders::add);
  }

  private static void add(RoutingContext http) {
    boolean personal = http.request().headers().contains(HttpHeaders.AUTHORIZATION);
    MultiMap headers = http.response().headers();
    http.addHeadersEndHandler(
        ready ->
            headers
                .set(HttpHeaders.CACHE_CONTROL, personal ? "private, no-store" : "no-cache")
                .add(HttpHeaders.VARY, HttpHeaders.AUTHORIZATION));
    http.next();
  }
}
