package colophon.exporting;

import colophon.catalog.authors.Author;
import colophon.catalog.authors.Credit;
import colophon.catalog.authors.CreditRole;
import colophon.catalog.books.Book;
import colophon.catalog.values.BookFormat;
import colophon.library.entries.EntryValues;
import colophon.library.entries.Read;
import colophon.library.entries.ReadingStatus;
import colophon.reviews.Review;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a reader's export. Goodreads's columns come first. Colophon's own follow, with all
 * that those cannot hold exactly.
 */
public final class LibraryColumns {
  public static final String ID = "Colophon Id";
  public static final String IN_LIBRARY = "Colophon In Library";
  public static final String SHELVES = "Colophon Shelves";
  public static final String READS = "Colophon Reads";
  public static final String ADDED = "Colophon Added";
  public static final String CURRENT_PAGE = "Colophon Current Page";
  public static final String RATING = "Colophon Rating";
  public static final String STATUS = "Exclusive Shelf";
  public static final String NOTES = "Private Notes";
  public static final String OWNED = "Owned Copies";
  public static final String REVIEW = "My Review";
  public static final String SPOILER = "Spoiler";

  /**
   * For each column that describes the book, the column of the catalogue's export that has the same
   * values.
   */
  public static final Map<String, String> OF_THE_BOOK =
      Map.ofEntries(
          Map.entry("Title", "title"),
          Map.entry("ISBN13", "isbn"),
          Map.entry("Publisher", "publisher"),
          Map.entry("Binding", "format"),
          Map.entry("Number of Pages", "pages"),
          Map.entry("Year Published", "published"),
          Map.entry(ID, ExportColumns.ID),
          Map.entry("Colophon Credits", ExportColumns.AUTHORS),
          Map.entry("Colophon Roles", ExportColumns.ROLES),
          Map.entry("Colophon Subtitle", "subtitle"),
          Map.entry("Colophon Edition", "edition"),
          Map.entry("Colophon Volume", "volume"));

  static final List<String> HEADERS =
      List.of(
          "Book Id",
          "Title",
          "Author",
          "Author l-f",
          "Additional Authors",
          "ISBN",
          "ISBN13",
          "My Rating",
          "Average Rating",
          "Publisher",
          "Binding",
          "Number of Pages",
          "Year Published",
          "Original Publication Year",
          "Date Read",
          "Date Added",
          "Bookshelves",
          "Bookshelves with positions",
          STATUS,
          REVIEW,
          SPOILER,
          NOTES,
          "Read Count",
          OWNED,
          ID,
          "Colophon Credits",
          "Colophon Roles",
          "Colophon Subtitle",
          "Colophon Edition",
          "Colophon Volume",
          IN_LIBRARY,
          SHELVES,
          READS,
          ADDED,
          CURRENT_PAGE,
          RATING);

  static final List<String> GOODREADS_HEADERS = HEADERS.subList(0, HEADERS.indexOf(ID));

  private static final Map<BookFormat, String> GOODREADS_BINDINGS =
      Map.of(
          BookFormat.HARDCOVER,
          "Hardcover",
          BookFormat.PAPERBACK,
          "Paperback",
          BookFormat.EBOOK,
          "ebook",
          BookFormat.AUDIOBOOK,
          "Audiobook");

  private LibraryColumns() {}

  /** One value for each header. */
  static List<@Nullable Object> row(
      Book book, List<Credit> credits, @Nullable EntryValues entry, @Nullable Review review) {
    Map<String, @Nullable Object> values = new HashMap<>();
    Map<String, @Nullable Object> exported = ExportColumns.valuesOf(book, credits);
    OF_THE_BOOK.forEach((header, source) -> values.put(header, exported.get(source)));
    putBook(values, book, credits);
    values.put(IN_LIBRARY, entry != null);
    if (entry != null) {
      putEntry(values, entry);
    }
    // Goodreads has only whole stars, and zero for no rating.
    values.put("My Rating", review == null ? 0 : Math.max(1, Math.round(review.getRating())));
    if (review != null) {
      values.put(RATING, review.getRating());
      values.put(REVIEW, review.comment);
      values.put(SPOILER, review.spoiler ? "true" : null);
    }
    return HEADERS.stream().<@Nullable Object>map(values::get).toList();
  }

  /** The columns of Goodreads alone, with the values spelt as the importers of its files expect. */
  static List<@Nullable Object> goodreadsRow(
      Book book, List<Credit> credits, @Nullable EntryValues entry, @Nullable Review review) {
    List<@Nullable Object> row =
        new ArrayList<>(row(book, credits, entry, review).subList(0, GOODREADS_HEADERS.size()));
    BiConsumer<String, @Nullable Object> put =
        (header, value) -> row.set(HEADERS.indexOf(header), value);
    put.accept("ISBN", new Formulas.QuotedIsbn(book.getIsbn10()));
    put.accept("ISBN13", new Formulas.QuotedIsbn(book.isbn));
    put.accept("Binding", book.format == null ? null : GOODREADS_BINDINGS.get(book.format));
    // Every book needs one of the shelves that they know, or it would be taken as read.
    if (entry == null || entry.status() == null) {
      put.accept(
          STATUS,
          shelfOf(
              review != null || (entry != null && !entry.reads().isEmpty())
                  ? ReadingStatus.READ
                  : ReadingStatus.WANT_TO_READ));
    } else if (entry.status() == ReadingStatus.PAUSED) {
      put.accept(STATUS, shelfOf(ReadingStatus.READING));
      put.accept(
          "Bookshelves",
          Stream.concat(entry.shelves().stream(), Stream.of(shelfOf(ReadingStatus.PAUSED)))
              .collect(Collectors.joining(", ")));
    }
    return row;
  }

  private static void putBook(
      Map<String, @Nullable Object> values, Book book, List<Credit> credits) {
    List<Author> authors =
        credits.stream()
            .sorted(Comparator.comparing(credit -> credit.role() != CreditRole.AUTHOR))
            .map(Credit::author)
            .toList();
    if (!authors.isEmpty()) {
      values.put("Author", authors.get(0).name);
      values.put("Author l-f", authors.get(0).getSortName());
      values.put(
          "Additional Authors",
          authors.stream().skip(1).map(author -> author.name).collect(Collectors.joining(", ")));
    }
    book.getIdentifiers().stream()
        .filter(identifier -> identifier.scheme().equals("goodreads"))
        .findFirst()
        .ifPresent(identifier -> values.put("Book Id", identifier.value()));
    values.put("ISBN", book.getIsbn10());
    values.put("ISBN13", book.isbn);
    values.put("Average Rating", book.getAverageRating());
    values.put("Year Published", book.getPublishedYear());
  }

  private static void putEntry(Map<String, @Nullable Object> values, EntryValues entry) {
    values.put(STATUS, entry.status() == null ? null : shelfOf(entry.status()));
    values.put("Bookshelves", String.join(", ", entry.shelves()));
    values.put("Date Added", wholeDate(entry.added()));
    values.put(
        "Date Read",
        wholeDate(
            entry.reads().stream()
                .flatMap(read -> Stream.ofNullable(read.finished()))
                .max(Comparator.naturalOrder())
                .orElse(null)));
    values.put("Read Count", entry.reads().size());
    values.put(NOTES, entry.notes());
    values.put(OWNED, entry.owned() ? 1 : 0);
    values.put(SHELVES, entry.shelves());
    values.put(READS, entry.reads().stream().map(Read::toText).toList());
    values.put(ADDED, entry.added());
    values.put(CURRENT_PAGE, entry.currentPage());
  }

  private static String shelfOf(ReadingStatus status) {
    return switch (status) {
      case WANT_TO_READ -> "to-read";
      case READING -> "currently-reading";
      case PAUSED -> "paused";
      case READ -> "read";
      case DID_NOT_FINISH -> "did-not-finish";
    };
  }

  /** Another service would invent the missing parts of a date, so it gets only whole ones. */
  private static @Nullable String wholeDate(@Nullable String date) {
    return date != null && date.length() == "2024-03-09".length() ? date.replace('-', '/') : null;
  }
}
