package colophon.formats.tables.columns;

import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookValues;
import colophon.catalog.values.Identifier;
import colophon.formats.drafts.ImportField;
import colophon.formats.values.IdentifierCells;
import colophon.formats.values.IsbnCells;
import colophon.platform.text.InvalidValueException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a row's ISBN and its other identifiers. Every ISBN after the first is one of those. */
final class IdentifierReader {
  private static final List<ImportField> OF_ONE_SCHEME =
      Stream.of(ImportField.values())
          .filter(field -> field.scheme() != null && field != ImportField.ISBN)
          .toList();

  private final RowValues row;
  private final List<Identifier> found = new ArrayList<>();
  private @Nullable String isbn;

  private IdentifierReader(RowValues row) {
    this.row = row;
  }

  static void read(RowValues row, BookValues values) {
    new IdentifierReader(row).readInto(values);
  }

  private void readInto(BookValues values) {
    found.addAll(row.all(ImportField.ISBN, this::readIsbnCell));
    for (ImportField field : OF_ONE_SCHEME) {
      String scheme = String.valueOf(field.scheme());
      List<Identifier> given = row.first(field, cell -> IdentifierCells.read(scheme, cell));
      found.addAll(given == null ? List.of() : given);
    }
    found.addAll(row.all(ImportField.IDENTIFIERS, (column, cell) -> readLabelled(cell)));
    found.removeIf(id -> id.scheme().equals(Identifier.ISBN) && id.value().equals(isbn));
    values.put(BookFields.ISBN, isbn);
    try {
      values.put(BookFields.IDENTIFIERS, Identifier.checkedList(found));
    } catch (InvalidValueException e) {
      row.report(
          Stream.concat(
                  Stream.of(ImportField.IDENTIFIERS, ImportField.ISBN), OF_ONE_SCHEME.stream())
              .toList(),
          "was left out with the row's other identifiers, because those of one book " + e.reason());
    }
  }

  /** A bad cell is a problem only while the row has no ISBN, and if its header promises one. */
  private List<Identifier> readIsbnCell(Column column, String cell) {
    if (IdentifierCells.isAmazonsOwn(cell) && column.mayHoldAsins()) {
      return List.of(Identifier.checked("asin", cell));
    }
    if (isbn == null && !column.isGuessed()) {
      isbn = column.isbns.read(cell);
      if (IsbnCells.hasRoomForOnlyOne(cell)) {
        return List.of();
      }
    }
    List<String> intact = column.isbns.intact(cell);
    if (intact.isEmpty() && column.isGuessed()) {
      row.leave(column);
    } else if (isbn == null && !intact.isEmpty()) {
      isbn = intact.get(0);
    }
    return intact.stream().map(value -> new Identifier(Identifier.ISBN, value)).toList();
  }

  private List<Identifier> readLabelled(String cell) {
    if (isbn == null) {
      try {
        isbn = IsbnCells.amongIdentifiers(cell);
      } catch (InvalidValueException e) {
        row.report(List.of(ImportField.IDENTIFIERS), e.reason());
      }
    }
    return IdentifierCells.labelled(cell);
  }
}
