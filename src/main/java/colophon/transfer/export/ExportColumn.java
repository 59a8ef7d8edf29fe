package colophon.transfer.export;

import colophon.catalog.Book;
import colophon.catalog.Credit;
import colophon.transfer.drafts.Field;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The columns of an export, in order. A value is text, a whole number, a list of one-line texts, or
 * null.
 */
enum ExportColumn {
  ID("colophonId", null, ofBook(book -> book.id.toString())),
  TITLE("title", Field.TITLE, ofBook(book -> book.title)),
  SUBTITLE("subtitle", Field.SUBTITLE, ofBook(book -> book.subtitle)),
  AUTHORS("authors", Field.AUTHORS, ofCredits(credit -> credit.author().name)),
  ROLES("roles", Field.AUTHORS, ofCredits(credit -> credit.role().name())),
  AUTHOR_IDS("authorIds", Field.AUTHORS, ofCredits(credit -> credit.author().id.toString())),
  // The hyphen keeps a spreadsheet from reading it as a number.
  ISBN(
      "isbn",
      Field.ISBN,
      ofBook(
          book ->
              book.isbn == null ? null : book.isbn.substring(0, 3) + "-" + book.isbn.substring(3))),
  LANGUAGE("language", Field.LANGUAGE, ofBook(book -> book.language)),
  PUBLISHER("publisher", Field.PUBLISHER, ofBook(book -> book.publisher)),
  PUBLISHED("published", Field.PUBLISHED, ofBook(book -> book.published)),
  PAGES("pages", Field.PAGES, ofBook(book -> book.pages)),
  GENRES("genres", Field.GENRES, ofBook(book -> book.genres)),
  SERIES("series", Field.SERIES, ofBook(book -> book.seriesName)),
  SERIES_POSITION("seriesPosition", Field.SERIES_POSITION, ofBook(book -> book.seriesPosition)),
  PRICE("priceCents", Field.PRICE, ofBook(book -> book.priceCents)),
  COST("costCents", Field.COST, ofBook(book -> book.costCents)),
  CURRENCY("currency", Field.CURRENCY, ofBook(book -> book.currency)),
  STOCK("stock", Field.STOCK, ofBook(book -> book.stock)),
  SORT_TITLE("sortTitle", Field.TITLE, ofBook(book -> book.customSortTitle)),
  COVER_URL("coverUrl", Field.COVER_URL, ofBook(book -> book.coverUrl)),
  DESCRIPTION("description", Field.DESCRIPTION, ofBook(book -> book.description));

  @FunctionalInterface
  interface Getter {
    @Nullable Object get(Book book, List<Credit> credits);
  }

  final String header;
  final @Nullable Field field;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda without state.
  final Getter getter;

  ExportColumn(String header, @Nullable Field field, Getter getter) {
    this.header = header;
    this.field = field;
    this.getter = getter;
  }

  /** In a cell, the items of a list have a line each: no name or genre can hold a line break. */
  static String asCell(@Nullable Object value) {
    return value instanceof List<?> items
        ? items.stream().map(String::valueOf).collect(Collectors.joining("\n"))
        : Objects.toString(value, "");
  }

  private static Getter ofBook(Function<Book, @Nullable Object> value) {
    return (book, credits) -> value.apply(book);
  }

  private static Getter ofCredits(Function<Credit, String> value) {
    return (book, credits) -> credits.stream().map(value).toList();
  }
}
