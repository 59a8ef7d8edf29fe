package colophon.page.content;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The page of one book. */
public final class BookPage {

  private static final int REVIEWS = 20;
  private static final int EDITIONS = 12;

  private static final String QUERY =
      """
      query BookPage($id: ID!, $limit: Int, $offset: Int) {
        book(id: $id) { ...ShownBook } details: book(id: $id) { ...BookDetails } }
      """
          + ShownBook.FRAGMENT
          + BookDetails.FRAGMENT;

  record Data(@Nullable ShownBook book, @Nullable BookDetails details) {}

  private BookPage() {}

  public static Answer of(Visit visit) {
    Map<String, Object> variables = visit.paging(REVIEWS);
    variables.put("id", visit.id());
    Data data = visit.api().ask(Data.class, QUERY, variables);
    ShownBook book = data.book();
    BookDetails details = data.details();
    if (book == null || details == null) {
      return Answer.missing(visit.site(), "book");
    }
    String address = "/books/" + book.id();
    if (!book.id().equals(visit.id())) {
      return Answer.merged(address);
    }
    Pages pages = Pages.of(address, visit, REVIEWS, details.reviews());
    List<ShownBook> others =
        details.work() == null
            ? List.of()
            : details.work().editions().stream()
                .filter(other -> !other.id().equals(book.id()))
                .limit(EDITIONS)
                .toList();
    return Answer.of(
        Templates.book(
            head(visit.site(), book, details),
            book,
            details,
            others,
            pages.shown(details.reviews()),
            pages));
  }

  private static Head head(Site site, ShownBook book, BookDetails details) {
    String summary = book.title() + (book.author() == null ? "" : " by " + book.author().name());
    return new Head(
        site,
        book.title(),
        site.absolute("/books/" + book.id()),
        requireNonNullElse(details.description(), summary),
        "book",
        book.cover() == null ? null : site.absolute(book.cover().url()),
        SchemaOrg.book(site, book, details),
        true);
  }
}
