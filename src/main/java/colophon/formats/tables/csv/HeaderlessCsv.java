package colophon.formats.tables.csv;

import colophon.formats.files.TextFile;
import colophon.formats.tables.rows.DataRows;
import colophon.formats.tables.rows.Heading;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.RowSource;
import colophon.formats.tables.rows.Table;
import colophon.formats.tables.rows.TextWindow;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the separator and the number of columns of delimited text that has no header. */
final class HeaderlessCsv {
  /** The most frequent number of cells, and how many rows have it. */
  private record Shape(char separator, int columns, int rows) {}

  private static final int ROWS_SEARCHED = 50;

  private HeaderlessCsv() {}

  static Table of(TextFile file, List<Character> separators, int firstLine) {
    // Names and titles often have commas, so any other separator that fits as well wins.
    Shape shape =
        separators.stream()
            .flatMap(separator -> shape(CsvTable.from(file, firstLine), separator).stream())
            .max(
                Comparator.<Shape>comparingInt(found -> found.columns > 1 ? found.rows : 0)
                    .thenComparing(found -> found.separator != ',')
                    .thenComparingInt(Shape::columns))
            .orElseThrow(CsvTable::blank);
    Row header = Heading.numbered(firstLine, shape.columns).checkedRow();
    Quoting quoting =
        shape.separator == '\t'
            ? TabQuoting.ofRows(CsvTable.from(file, firstLine), shape.columns)
            : Quoting.STANDARD;
    return new Table(
        header,
        () ->
            new DataRows(
                new CsvRows(
                    CsvTable.from(file, firstLine), shape.separator, quoting, shape.columns),
                null),
        CsvTable.format(file, shape.separator),
        true,
        file.problems());
  }

  private static Optional<Shape> shape(TextWindow text, char separator) {
    RowSource rows = new CsvRows(text, separator);
    Map<Integer, Integer> rowsByColumns = new HashMap<>();
    int seen = 0;
    for (Row row = rows.read(); row != null && seen < ROWS_SEARCHED; row = rows.read()) {
      if (!row.isBlank()) {
        seen++;
        rowsByColumns.merge(Math.max(row.cells().size(), 1), 1, Integer::sum);
      }
    }
    return rowsByColumns.entrySet().stream()
        .map(entry -> new Shape(separator, entry.getKey(), entry.getValue()))
        .max(Comparator.comparingInt(Shape::rows).thenComparingInt(Shape::columns));
  }
}
