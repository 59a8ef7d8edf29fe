package colophon.page;

import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Answers each view's address with the page, and puts the page alone under a strict policy. */
@Singleton
class PageRoutes {
  /** The same as in page/main.js. They are listed so that any other path stays a 404. */
  private static final String VIEWS =
      "/(search|genres?|sign-in|register|import|(books|authors|imports)/[^/]+)";

  private static final String FILES = "/(index\\.html|page/.+)?";
  private static final int BEFORE_STATIC_FILES = -1_000;

  /** Images may come from any host, because a book's cover is an address of the editor's choice. */
  private static final String POLICY =
      String.join(
          "; ",
          "default-src 'none'",
          "script-src 'self'",
          "style-src 'self'",
          "connect-src 'self'",
          "img-src 'self' http: https:",
          "base-uri 'none'",
          "form-action 'self'",
          "frame-ancestors 'none'",
          "require-trusted-types-for 'script'");

  void register(@Observes Router router) {
    reads(router, VIEWS).handler(http -> http.reroute("/index.html"));
    reads(router, FILES).handler(PageRoutes::addHeaders);
  }

  private static Route reads(Router router, String paths) {
    return router
        .routeWithRegex(paths)
        .method(HttpMethod.GET)
        .method(HttpMethod.HEAD)
        .order(BEFORE_STATIC_FILES);
  }

  /** Quarkus calls static files immutable, which would leave browsers with an old release's. */
  private static void addHeaders(RoutingContext http) {
    MultiMap headers = http.response().headers();
    http.addHeadersEndHandler(
        ready ->
            headers
                .set(HttpHeaders.CACHE_CONTROL, "no-cache")
                .set("Content-Security-Policy", POLICY)
                .set("Referrer-Policy", "no-referrer")
                .set("X-Content-Type-Options", "nosniff"));
    http.next();
  }
}
