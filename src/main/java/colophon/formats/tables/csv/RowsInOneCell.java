package colophon.formats.tables.csv;

import colophon.formats.tables.rows.Heading;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Table;
import colophon.formats.tables.rows.TextWindow;
import java.io.StringReader;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Splits rows that sit whole in their first cell. A spreadsheet shows and saves them so when it has
 * opened a CSV file with the wrong separator.
 */
public final class RowsInOneCell {
  /** With fewer columns, a title alone may have the right number of commas by chance. */
  private static final int WIDE = 4;

  private RowsInOneCell() {}

  /** Splits every row if the header is in one cell too. Any other table is returned as it is. */
  public static Table split(Table table, ToIntFunction<Row> headerScore) {
    Row packed = table.header();
    if (packed.width() != 1) {
      return table;
    }
    for (char separator : CsvTable.SEPARATORS) {
      Row header = cellsOf(packed, separator, 0);
      int score = Heading.score(header, headerScore);
      if (score >= 2) {
        int columns = new Heading(header, score, List.of()).checkedRow().cells().size();
        return table.with(
            header, row -> row.fault() != null ? row : splitOrReject(row, separator, columns));
      }
    }
    return table;
  }

  /** Splits a row of a file whose other rows may be in order, unless it could be one value. */
  static Row splitIfEvident(Row row, char separator, int columns) {
    if (columns < 2 || row.fault() != null || row.width() != 1 || row.cells().size() == columns) {
      return row;
    }
    Row split = cellsOf(row, separator, 0);
    String text = row.cell(0);
    boolean evident =
        text.contains(separator + "\"")
            || text.contains("\"" + separator)
            || (columns >= WIDE && !text.contains(separator + " "));
    return evident && split.fault() == null && split.cells().size() == columns ? split : row;
  }

  private static Row splitOrReject(Row row, char separator, int columns) {
    return row.width() == 1
        ? cellsOf(row, separator, columns)
        : Row.faulty(row.line(), "The row has several cells, but the header is all in one cell.");
  }

  private static Row cellsOf(Row row, char separator, int columns) {
    String text = row.cell(0);
    TextWindow window = new TextWindow(new StringReader(text), text.length());
    Row split = new CsvRows(window, separator, Quoting.STANDARD, columns).readAsWritten();
    return split == null || !window.isAtEnd() ? row : split.onLine(row.line());
  }
}
