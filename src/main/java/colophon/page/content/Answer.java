package colophon.page.content;

import io.quarkus.qute.TemplateInstance;
import org.jspecify.annotations.Nullable;

/**
 * The response to the request for a page.
 *
 * @param location where a redirect leads
 */
public record Answer(int status, String html, @Nullable String location) {

  /** The frame alone, which the script fills. */
  public static Answer empty(int status, Site site) {
    return new Answer(status, Templates.empty(Head.withoutContent(site, "")).render(), null);
  }

  static Answer of(TemplateInstance page) {
    return new Answer(200, page.render(), null);
  }

  static Answer missing(Site site, String thing) {
    return new Answer(
        404, Templates.missing(Head.withoutContent(site, "No such " + thing)).render(), null);
  }

  /** The redirect is temporary, because a merge can be undone. */
  static Answer merged(String location) {
    return new Answer(302, "", location);
  }
}
