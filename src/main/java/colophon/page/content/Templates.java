package colophon.page.content;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;

/**
 * The files in {@code templates}. Qute checks their expressions against these types in the build.
 */
@CheckedTemplate(basePath = "")
final class Templates {

  private Templates() {}

  static native TemplateInstance empty(Head head);

  static native TemplateInstance missing(Head head);

  static native TemplateInstance book(
      Head head,
      ShownBook book,
      BookDetails details,
      List<ShownBook> otherEditions,
      List<BookDetails.Review> reviews,
      Pages pages);

  static native TemplateInstance author(
      Head head, AuthorPage.Author author, List<ShownBook> books, Pages pages);

  static native TemplateInstance catalogue(
      Head head, String total, List<ShownBook> books, Pages pages);
}
