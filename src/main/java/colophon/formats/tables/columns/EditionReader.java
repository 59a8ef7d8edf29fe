package colophon.formats.tables.columns;

import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookValues;
import colophon.catalog.values.BookFormat;
import colophon.catalog.values.BookRules;
import colophon.formats.drafts.ImportField;
import colophon.formats.values.FormatCells;
import colophon.formats.values.NumberCells;
import colophon.formats.values.SeriesCell;
import java.util.List;

/** Reads the format and the volume, and finds the rows that are no books at all. */
final class EditionReader {

  private EditionReader() {}

  /** If the row is a film, an article or the like, it is rejected and this returns true. */
  static boolean rejectsAsNoBook(RowValues row) {
    for (ImportField field : List.of(ImportField.ITEM_TYPE, ImportField.FORMAT)) {
      Column telling =
          row.firstByColumn(field, (column, cell) -> FormatCells.isNoBook(cell) ? column : null);
      if (telling != null) {
        row.reject(
            telling,
            "shows that the row is not a book. To import such rows too, add nonBooks=keep");
        return true;
      }
    }
    return false;
  }

  /** Call it after the series has been read. */
  static void read(RowValues row, BookValues values) {
    values.put(BookFields.FORMAT, row.first(ImportField.FORMAT, FormatCells::read));
    values.putIfAbsent(
        BookFields.FORMAT,
        row.first(
            ImportField.ITEM_TYPE,
            cell -> FormatCells.isNoBook(cell) ? BookFormat.OTHER : FormatCells.find(cell)));
    if (values.has(BookFields.SERIES) && !values.has(BookFields.SERIES_POSITION)) {
      values.put(BookFields.SERIES_POSITION, row.first(ImportField.VOLUME, SeriesCell::position));
      return;
    }
    String volume =
        row.first(
            ImportField.VOLUME, cell -> BookRules.volume(NumberCells.withoutZeroDecimals(cell)));
    if (volume != null && !volume.equals(values.get(BookFields.SERIES_POSITION))) {
      values.put(BookFields.VOLUME, volume);
    }
  }
}
