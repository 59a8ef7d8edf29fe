package colophon.page;

import colophon.page.content.Site;
import colophon.platform.callers.PrivateCatalogue;
import colophon.platform.requests.ServerAddresses;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives the site's name and public address. */
@Singleton
@Startup
class Sites {

  private static final Pattern ADDRESS = Pattern.compile("(?i)(https?://[^\\s/?#@<>\"]+)/?");

  private final String name;
  private final Optional<String> url;
  private final ServerAddresses addresses;
  private final PrivateCatalogue catalogue;

  Sites(SiteSettings settings, ServerAddresses addresses, PrivateCatalogue catalogue) {
    this.catalogue = catalogue;
    this.name = settings.name();
    this.url = settings.url().map(Sites::checked);
    this.addresses = addresses;
  }

  Site of(HttpServerRequest request) {
    return new Site(name, url.orElseGet(() -> addresses.of(request)), catalogue.isEnabled());
  }

  private static String checked(String url) {
    Matcher address = ADDRESS.matcher(url.strip());
    if (!address.matches()) {
      throw new ConfigurationException(
          "COLOPHON_SITE_URL must be an address without a path, such as https://books.example.org,"
              + " but is "
              + url
              + ".");
    }
    return address.group(1);
  }
}
