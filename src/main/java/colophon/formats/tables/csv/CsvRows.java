package colophon.formats.tables.csv;

import static java.util.Objects.requireNonNull;

import colophon.formats.tables.csv.CellSplitter.Split;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.RowSource;
import colophon.formats.tables.rows.TableLimits;
import colophon.formats.tables.rows.TextWindow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of delimited text. A row that is valid by RFC 4180 is read so. For any other, the first
 * quoting wins that gives as many cells as the header has.
 */
final class CsvRows implements RowSource {
  private static final List<Quoting> REPAIRS =
      List.of(
          Quoting.BACKSLASH,
          Quoting.QUOTATION,
          Quoting.UNESCAPED,
          Quoting.NONE,
          Quoting.UNESCAPED_LINES);

  /** With fewer columns, two short rows add up to a whole one too often by chance. */
  private static final int WIDE = 8;

  private final TextWindow text;
  private final CellSplitter splitter;
  private final char separator;
  private final Quoting quoting;
  private final int columns;
  private int cellsOneRowUp;
  private int cellsTwoRowsUp;

  /** Looks for the header: with no columns to go by, rows are taken as they come. */
  CsvRows(TextWindow text, char separator) {
    this(text, separator, Quoting.STANDARD, 0);
  }

  CsvRows(TextWindow text, char separator, Quoting quoting, int columns) {
    this.text = text;
    this.splitter = new CellSplitter(text, separator);
    this.separator = separator;
    this.quoting = quoting;
    this.columns = columns;
    this.cellsOneRowUp = columns;
  }

  @Override
  public @Nullable Row read() {
    Row row = readAsWritten();
    return row == null ? null : RowsInOneCell.splitIfEvident(row, separator, columns);
  }

  @Nullable Row readAsWritten() {
    while (!text.isAtEnd() && TextWindow.endsLine(text.at(0))) {
      text.consume(0);
    }
    if (text.isAtEnd()) {
      return null;
    }
    int line = text.line();
    Split usual = splitAsUsual();
    if (usual == null && OverlongCell.isAhead(text, splitter, columns)) {
      return OverlongCell.skip(text);
    }
    Split split = usual != null && fits(usual) ? usual : repair(usual);
    Row row =
        split.end() > TableLimits.ROW_LENGTH
            ? TableLimits.longRow(line)
            : judge(line, split, usual);
    text.consume(split.end());
    cellsTwoRowsUp = cellsOneRowUp;
    cellsOneRowUp = split.cells().size();
    return row;
  }

  /** A row with too many cells is read to its end only if it is going to be reported as it is. */
  private @Nullable Split splitAsUsual() {
    Split start = attempt(quoting);
    return start == null || start.cells().size() <= columns || fits(start) || swallowsRow(start)
        ? start
        : splitter.split(0, quoting);
  }

  private @Nullable Split attempt(Quoting tried) {
    return splitter.split(0, tried, columns == 0 ? TableLimits.COLUMNS : columns);
  }

  private Split repair(@Nullable Split usual) {
    if (usual != null && quoting == Quoting.NONE) {
      return usual;
    }
    if (usual != null && !swallowsRow(usual)) {
      Split escaped = usual.cells().size() > columns ? attempt(Quoting.BACKSLASH) : null;
      return escaped != null && fits(escaped) ? escaped : usual;
    }
    for (Quoting repair : REPAIRS) {
      Split split = attempt(repair);
      if (split != null
          && fits(split)
          && (repair != Quoting.UNESCAPED_LINES || !swallowsRow(split))) {
        return split;
      }
    }
    Split escaped = attempt(Quoting.BACKSLASH);
    escaped = isOneLine(escaped) ? splitter.split(0, Quoting.BACKSLASH) : null;
    return escaped != null && isOneLine(escaped) ? escaped : singleLine(0);
  }

  private boolean isOneLine(@Nullable Split split) {
    return split != null && split.end() == text.endOfLine(0);
  }

  private Split singleLine(int from) {
    return requireNonNull(splitter.split(from, Quoting.QUOTATION));
  }

  private boolean fits(Split split) {
    List<String> cells = split.cells();
    return columns == 0
        || cells.size() == columns
        || (cells.size() > columns && cells.stream().skip(columns).allMatch(String::isBlank));
  }

  /** Whether its second line would be a complete row by itself. */
  private boolean swallowsRow(Split split) {
    int end = text.endOfLine(0);
    while (end < split.end() && TextWindow.endsLine(text.at(end))) {
      end++;
    }
    return end < split.end() && fits(singleLine(end));
  }

  private Row judge(int line, Split split, @Nullable Split usual) {
    Row row = new Row(line, split.cells());
    int count = row.cells().size();
    if (columns == 0 || count == columns) {
      return row;
    }
    if (row.width() > TableLimits.COLUMNS) {
      return Row.faulty(line, "The row has over " + TableLimits.COLUMNS + " columns.");
    }
    if (row.width() > columns || (count > columns && isSplitAtAComma(row))) {
      return new Row(
          line,
          row.cells(),
          "The row has %d cells, but the header has %d. A value with a %s needs quotes."
              .formatted(count, columns, CsvTable.nameOf(separator)));
    }
    if (count < columns && !split.equals(usual) && hasOddQuotes(split)) {
      return new Row(line, row.cells(), "The row opens a quote that is never closed.");
    }
    if (count < columns && !row.isBlank() && completesRowAbove(count)) {
      return new Row(
          line,
          row.cells(),
          "The row seems to be the rest of the one above. A value with a line break needs quotes.");
    }
    return row;
  }

  private boolean completesRowAbove(int count) {
    return columns >= WIDE
        && cellsTwoRowsUp == columns
        && cellsOneRowUp > 1
        && count > 1
        && cellsOneRowUp + count == columns + 1;
  }

  /** "King, Jr." without quotes shifts the row, also when the cell pushed out is an empty one. */
  private boolean isSplitAtAComma(Row row) {
    long spaced =
        row.cells().stream()
            .skip(1)
            .filter(cell -> cell.startsWith(" ") && !cell.isBlank())
            .count();
    return separator == ',' && spaced == row.cells().size() - columns && spaced < row.width() - 1;
  }

  private boolean hasOddQuotes(Split split) {
    return text.text(0, split.end()).replace("\\\"", "").chars().filter(c -> c == '"').count() % 2
        == 1;
  }
}
