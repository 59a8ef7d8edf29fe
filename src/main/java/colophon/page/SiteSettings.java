package colophon.page;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

@ConfigMapping(prefix = "colophon.site")
public interface SiteSettings {

  /** What the masthead and the titles of pages call the site. */
  @WithDefault("Colophon")
  String name();

  /**
   * The public address, such as https://books.example.org. By default it is that of each request.
   */
  Optional<String> url();
}
