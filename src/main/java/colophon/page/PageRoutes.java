package colophon.page;

import static java.util.Objects.requireNonNull;

import colophon.platform.text.Digests;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Pattern;

/** Answers each view's address with the page, and puts the page alone under a strict policy. */
@Singleton
class PageRoutes {
  /** The same as in page/main.js. They are listed so that any other path stays a 404. */
  private static final String VIEWS =
      "/(search|genres?|sign-in|register|account|library|users|trash|bulk-edit|till|sales|desk|loans|cards|borrowers(/[^/]+)?|add-borrower|labels|copies/[^/]+/edit|imports?|add-(book|author)"
          + "|(books|authors|imports|users)/[^/]+|(books|authors)/[^/]+/(edit|merge)|books/[^/]+/(history|copies))";

  private static final String FILES = "/(index\\.html|page/.+)?";
  private static final int BEFORE_STATIC_FILES = -1_000;

  /** Images may come from any host, because a book's cover is an address of the editor's choice. */
  private static final String POLICY =
      String.join(
          "; ",
          "default-src 'none'",
          "script-src 'self' 'sha256-" + hashOfImportMap() + "'",
          "style-src 'self'",
          "connect-src 'self'",
          "img-src 'self' http: https:",
          "base-uri 'none'",
          "form-action 'self'",
          "frame-ancestors 'none'",
          "trusted-types lit-html",
          "require-trusted-types-for 'script'");

  void register(@Observes Router router) {
    reads(router, VIEWS + "/?").handler(http -> http.reroute("/index.html"));
    reads(router, "/q/graphql-ui/render\\.js").handler(http -> http.reroute("/page/graphql-ui.js"));
    reads(router, FILES).handler(PageRoutes::addHeaders);
  }

  /** The import map is the page's only inline script. */
  private static String hashOfImportMap() {
    try (InputStream page =
        requireNonNull(PageRoutes.class.getResourceAsStream("/META-INF/resources/index.html"))) {
      // A browser hashes the text after it has normalised the line endings.
      String html = new String(page.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
      String importMap =
          Pattern.compile("(?s)<script type=\"importmap\">(.*?)</script>")
              .matcher(html)
              .results()
              .findFirst()
              .orElseThrow()
              .group(1);
      return Base64.getEncoder()
          .encodeToString(Digests.sha256(importMap.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
