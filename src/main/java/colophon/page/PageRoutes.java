package colophon.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.page.content.Answer;
import colophon.page.content.AuthorPage;
import colophon.page.content.BookPage;
import colophon.page.content.CataloguePage;
import colophon.page.content.PagePolicy;
import colophon.page.content.Site;
import colophon.page.content.Visit;
import colophon.platform.cache.Reply;
import colophon.platform.cache.ResponseCache;
import colophon.platform.callers.Origin;
import colophon.platform.callers.PrivateCatalogue;
import colophon.platform.graphql.execution.Operations;
import colophon.platform.requests.ClientAddresses;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Answers each view's address with the page. Any other path stays a 404. */
@Singleton
class PageRoutes {

  /** The paths of the views, from the script's own list. */
  private static final List<String> VIEWS = viewsIn("/META-INF/resources/page/routes.js");

  /** The views whose content is already in the HTML. */
  private static final Map<String, Function<Visit, Answer>> WITH_CONTENT =
      Map.of(
          "/",
          CataloguePage::of,
          "/search",
          CataloguePage::of,
          "/books/:id",
          BookPage::of,
          "/authors/:id",
          AuthorPage::of);

  private static final int BEFORE_STATIC_FILES = -1_000;

  private final Sites sites;
  private final Documents documents;
  private final Operations operations;
  private final ResponseCache cache;
  private final ClientAddresses addresses;
  private final PrivateCatalogue catalogue;

  PageRoutes(
      Sites sites,
      Documents documents,
      Operations operations,
      ResponseCache cache,
      ClientAddresses addresses,
      PrivateCatalogue catalogue) {
    this.sites = sites;
    this.documents = documents;
    this.operations = operations;
    this.cache = cache;
    this.addresses = addresses;
    this.catalogue = catalogue;
  }

  void register(@Observes Router router) {
    for (String view : VIEWS) {
      String path =
          view.equals("/") ? "/(?:index\\.html)?" : view.replace(":id", "(?<id>[^/]+)") + "/?";
      Function<Visit, Answer> page = catalogue.isEnabled() ? null : WITH_CONTENT.get(view);
      reads(router, path).order(BEFORE_STATIC_FILES).handler(PagePolicy::addHeaders);
      // In the usual order, so that the request already has its id.
      reads(router, path).handler(http -> serve(http, page));
    }
    reads(router, "/q/graphql-ui/render\\.js")
        .order(BEFORE_STATIC_FILES)
        .handler(http -> http.reroute("/page/graphql-ui.js"));
    reads(router, "/page/.+").order(BEFORE_STATIC_FILES).handler(PagePolicy::addHeaders);
  }

  /** If the content cannot be read, the frame still goes out, and its script says what is wrong. */
  private void serve(RoutingContext http, @Nullable Function<Visit, Answer> page) {
    Site site = sites.of(http.request());
    if (page == null) {
      send(http, Answer.empty(200, site));
      return;
    }
    Origin visitor = new Origin(null, addresses.of(http.request()));
    Visit visit =
        new Visit(
            site,
            requireNonNullElse(http.pathParam("id"), ""),
            http.queryParams(),
            new PublicApi(operations, visitor));
    cache.answer(
        http,
        visitor,
        "page " + site.url() + " " + http.request().uri(),
        () -> replyWith(page.apply(visit)),
        failure -> send(http, Answer.empty(failure.status(), site)));
  }

  private Reply replyWith(Answer answer) {
    return new Reply(answer.html().length() * Character.BYTES, http -> send(http, answer));
  }

  private void send(RoutingContext http, Answer answer) {
    if (answer.location() != null) {
      http.response().putHeader("Location", answer.location());
    }
    documents.send(http, answer.status(), "text/html", answer.html());
  }

  static Route reads(Router router, String paths) {
    return router.routeWithRegex(paths).method(HttpMethod.GET).method(HttpMethod.HEAD);
  }

  private static List<String> viewsIn(String script) {
    try (InputStream source = requireNonNull(PageRoutes.class.getResourceAsStream(script))) {
      return Pattern.compile("(?m)^  \"(/[^\"]*)\":")
          .matcher(new String(source.readAllBytes(), UTF_8))
          .results()
          .map(found -> found.group(1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
