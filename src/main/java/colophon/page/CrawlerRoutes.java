package colophon.page;

import colophon.page.content.Site;
import colophon.platform.callers.PrivateCatalogue;
import colophon.rest.HttpProblems;
import colophon.rest.RestLimits;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.NotFoundException;
import java.util.Locale;
import java.util.function.Function;

/** Serves robots.txt and the sitemaps. A private catalogue has no sitemaps. */
@Singleton
class CrawlerRoutes {

  /** Orders and combinations of facets would give a crawler addresses without end. */
  private static final String RULES =
      """
      User-agent: *
      Disallow: /search
      Disallow: /sign-in
      Disallow: /register
      Disallow: /api/
      Disallow: /q/
      Disallow: /?*&
      Allow: /?*&page=
      Allow: /?series=*&order=SERIES_POSITION$
      """;

  private final Sites sites;
  private final Sitemaps sitemaps;
  private final Documents documents;
  private final RestLimits limits;
  private final PrivateCatalogue catalogue;

  CrawlerRoutes(
      Sites sites,
      Sitemaps sitemaps,
      Documents documents,
      RestLimits limits,
      PrivateCatalogue catalogue) {
    this.sites = sites;
    this.sitemaps = sitemaps;
    this.documents = documents;
    this.limits = limits;
    this.catalogue = catalogue;
  }

  void register(@Observes Router router) {
    PageRoutes.reads(router, "/robots\\.txt").handler(this::sendRules);
    if (catalogue.isEnabled()) {
      return;
    }
    PageRoutes.reads(router, "/sitemap\\.xml")
        .handler(http -> sendSitemap(http, 1, sitemaps::index));
    PageRoutes.reads(router, "/sitemap-home\\.xml")
        .handler(http -> sendSitemap(http, 1, sitemaps::home));
    PageRoutes.reads(router, "/sitemap-(?<section>books|authors)-(?<part>[0-9]{1,12})\\.xml")
        .handler(this::sendPart);
  }

  private void sendRules(RoutingContext http) {
    String rules =
        catalogue.isEnabled()
            ? "User-agent: *\nDisallow: /"
            : RULES + "\nSitemap: " + sites.of(http.request()).absolute("/sitemap.xml");
    documents.send(http, 200, "text/plain", rules + "\n");
  }

  private void sendPart(RoutingContext http) {
    Sitemaps.Section section =
        Sitemaps.Section.valueOf(http.pathParam("section").toUpperCase(Locale.ROOT));
    long part = Long.parseLong(http.pathParam("part"));
    sendSitemap(
        http,
        Sitemaps.IDS_IN_A_PART,
        site ->
            sitemaps
                .part(site, section, part)
                .orElseThrow(() -> new NotFoundException("This sitemap has no pages.")));
  }

  private void sendSitemap(RoutingContext http, int cost, Function<Site, String> xml) {
    Site site = sites.of(http.request());
    limits
        .admit(http)
        .chain(() -> limits.read(http, cost, () -> xml.apply(site)))
        .invoke(text -> documents.send(http, 200, "application/xml", text))
        .subscribe()
        .with(sent -> {}, failure -> HttpProblems.send(http, failure));
  }
}
