package colophon.page.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.platform.text.Digests;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.util.Base64;

/** What a browser may load and run on the page. */
public final class PagePolicy {

  /** The page's only inline script. */
  static final String IMPORT_MAP =
      """
      {"imports": {"lit-html": "/_static/lit-html/3.3.2/lit-html.js", "lit-html/": "/_static/lit-html/3.3.2/"}}\
      """;

  /**
   * Images may come from any host, because a book's cover is an address of the editor's choice. In
   * a private catalogue, the page fetches uploaded covers with its token and shows them as blobs.
   */
  private static final String POLICY =
      String.join(
          "; ",
          "default-src 'none'",
          "script-src 'self' 'sha256-"
              + Base64.getEncoder().encodeToString(Digests.sha256(IMPORT_MAP.getBytes(UTF_8)))
              + "'",
          "style-src 'self'",
          "connect-src 'self'",
          "img-src 'self' blob: http: https:",
          "base-uri 'none'",
          "form-action 'self'",
          "frame-ancestors 'none'",
          "trusted-types lit-html",
          "require-trusted-types-for 'script'");

  private PagePolicy() {}

  /** Quarkus calls static files immutable, which would leave browsers with an old release's. */
  public static void addHeaders(RoutingContext http) {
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
