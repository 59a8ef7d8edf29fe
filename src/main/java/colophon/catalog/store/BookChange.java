package colophon.catalog.store;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.books.Book;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one new version of a book changed. The two maps have the same keys, which are those of a
 * {@link BookSnapshot}, and an empty text stands for no value. For a new book, both are empty.
 */
public record BookChange(
    long bookId, int version, Map<String, String> before, Map<String, String> after) {

  static BookChange ofNew(Book book) {
    return new BookChange(book.id, book.version, Map.of(), Map.of());
  }

  /** Credits that stay as they are may be left out of both. */
  static BookChange of(Book book, BookSnapshot before, List<CreditLink> credits) {
    return between(book.id, book.version, before, BookSnapshot.of(book, credits));
  }

  public static BookChange between(
      long bookId, int version, BookSnapshot before, BookSnapshot after) {
    BookChange change =
        new BookChange(bookId, version, new LinkedHashMap<>(), new LinkedHashMap<>());
    Set<String> changed =
        Stream.concat(after.cells().keySet().stream(), before.cells().keySet().stream())
            .filter(field -> !before.cell(field).equals(after.cell(field)))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    // Fields that a patch sets together, as it does a series and its position, change together.
    Set<String> inputs =
        BookFields.all().stream()
            .filter(field -> changed.contains(field.name()))
            .map(BookField::inputField)
            .collect(Collectors.toSet());
    BookFields.all().stream()
        .filter(field -> inputs.contains(field.inputField()))
        .forEach(field -> changed.add(field.name()));
    changed.forEach(
        field -> {
          change.before.put(field, before.cell(field));
          change.after.put(field, after.cell(field));
        });
    return change;
  }

  /** Reads the columns that {@code revision} and {@code job_change} share. */
  public static BookChange read(ResultSet row, int version) throws SQLException {
    String[] fields = (String[]) row.getArray("fields").getArray();
    String[] before = (String[]) row.getArray("old_values").getArray();
    String[] after = (String[]) row.getArray("new_values").getArray();
    BookChange change =
        new BookChange(
            row.getLong("book_id"), version, new LinkedHashMap<>(), new LinkedHashMap<>());
    for (int index = 0; index < fields.length; index++) {
      change.before.put(fields[index], before[index]);
      change.after.put(fields[index], after[index]);
    }
    return change;
  }

  BookChange asVersion(int newVersion) {
    return new BookChange(bookId, newVersion, before, after);
  }

  boolean alters(BookField<?> field) {
    return after.containsKey(field.name());
  }
}
