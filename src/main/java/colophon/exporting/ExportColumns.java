package colophon.exporting;

import colophon.catalog.authors.Credit;
import colophon.catalog.books.Book;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.stock.copies.CopyValues;
import colophon.works.ImportedLinks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The catalogue's own columns of an export: the id, the credits and every {@link BookField}. */
public final class ExportColumns {

  public static final String ID = "colophonId";
  public static final String AUTHORS = "authors";
  public static final String ROLES = "roles";
  public static final String AUTHOR_IDS = "authorIds";

  /** Programs may read columns by position, so these keep their places and new ones follow. */
  private static final List<String> RELEASED_ORDER =
      List.of(
          "colophonId title subtitle authors roles authorIds isbn language publisher published pages genres series seriesPosition priceCents costCents currency stock sortTitle coverUrl description"
              .split(" ", -1));

  public static final List<String> HEADERS =
      Stream.concat(RELEASED_ORDER.stream(), BookFields.all().stream().map(BookField::name))
          .distinct()
          .toList();

  /** The columns of other features that an import reads back. They hold no field of a book. */
  public static final List<String> ADDED_BY_FEATURES =
      List.of(CopyValues.HEADER, ImportedLinks.HEADER);

  private ExportColumns() {}

  /** Whether an import reads this column of an export. */
  public static boolean isOwn(String header) {
    return HEADERS.contains(header) || ADDED_BY_FEATURES.contains(header);
  }

  /** Whether these are the headers of an export, which may have lost most of its columns since. */
  public static boolean belongToAnExport(List<String> headers) {
    List<String> ownAlone = List.of(AUTHOR_IDS, "priceCents", "costCents");
    long typical =
        Stream.concat(
                ownAlone.stream(), Stream.of(ROLES, "seriesPosition", "sortTitle", "coverUrl"))
            .filter(headers::contains)
            .count();
    boolean hasOnlyExported =
        headers.stream().allMatch(header -> header.isEmpty() || isOwn(header));
    return headers.contains(ID)
        || headers.contains(RowBase.HEADER)
        || typical >= 5
        || (hasOnlyExported
            && (ownAlone.stream().anyMatch(headers::contains)
                || headers.containsAll(List.of(AUTHORS, ROLES))));
  }

  /** A value for each header: text, a whole number, a list of one-line texts, or null. */
  static Map<String, @Nullable Object> valuesOf(Book book, List<Credit> credits) {
    Map<String, @Nullable Object> values = new HashMap<>();
    BookFields.all().forEach(field -> values.put(field.name(), asPlainValue(field.get(book))));
    values.put(ID, book.id.toString());
    values.put(AUTHORS, credits.stream().map(credit -> credit.author().name).toList());
    values.put(ROLES, credits.stream().map(credit -> credit.role().name()).toList());
    values.put(AUTHOR_IDS, credits.stream().map(credit -> credit.author().id.toString()).toList());
    if (book.isbn != null) {
      // The hyphen keeps a spreadsheet from reading the ISBN as a number.
      values.put(BookFields.ISBN.name(), book.isbn.substring(0, 3) + "-" + book.isbn.substring(3));
    }
    return values;
  }

  private static @Nullable Object asPlainValue(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(String::valueOf).toList();
    }
    return value instanceof Enum<?> choice ? choice.name() : value;
  }
}
