package colophon.page.content;

import colophon.platform.text.Text;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import org.jspecify.annotations.Nullable;

/**
 * What a page says about itself to crawlers and previews.
 *
 * @param canonical null for a page without content of its own
 * @param type that of Open Graph
 * @param subject what the page is about, in the terms of schema.org
 */
public record Head(
    Site site,
    String title,
    @Nullable String canonical,
    String description,
    String type,
    @Nullable String image,
    JsonNode subject,
    boolean isIndexed) {

  private static final int MAX_DESCRIPTION_LENGTH = 200;

  public Head {
    String line = Text.collapseSpaces(description);
    String start = Text.truncate(line, MAX_DESCRIPTION_LENGTH);
    description = start.equals(line) ? line : start + "…";
  }

  static Head withoutContent(Site site, String title) {
    return new Head(site, title, null, "", "website", null, NullNode.getInstance(), false);
  }

  public String fullTitle() {
    return title.isEmpty() ? site.name() : title + " · " + site.name();
  }

  /** Inside a script element, HTML knows no escapes, and only a "<" could end the element. */
  public String jsonLd() {
    return subject.toString().replace("<", "\\u003c");
  }

  public String importMap() {
    return PagePolicy.IMPORT_MAP;
  }
}
