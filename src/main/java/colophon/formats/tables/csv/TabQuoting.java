package colophon.formats.tables.csv;

import static java.util.Objects.requireNonNull;

import colophon.formats.tables.csv.CellSplitter.Split;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.TableLimits;
import colophon.formats.tables.rows.TextWindow;
import org.jspecify.annotations.Nullable;

/**
 * Decides for a whole tab-separated file whether quotes wrap its cells, as spreadsheets write them,
 * or are part of the text, as in LibraryThing's exports. One cell alone cannot tell.
 */
final class TabQuoting {
  private static final int ENOUGH_EVIDENCE = 100;

  private int wrapping;
  private int literal;
  private int rows;
  private int rowsWithWrappedCell;
  private boolean wrappedComma;
  private boolean bareComma;

  private TabQuoting() {}

  static Quoting of(TextWindow text, Row header) {
    CellSplitter splitter = new CellSplitter(text, '\t');
    while (text.line() < header.line()) {
      text.consume(0);
    }
    if (!requireNonNull(splitter.split(0, Quoting.NONE)).cells().equals(header.cells())) {
      return Quoting.STANDARD;
    }
    text.consume(0);
    return ofRows(text, header.cells().size());
  }

  static Quoting ofRows(TextWindow text, int columns) {
    CellSplitter splitter = new CellSplitter(text, '\t');
    TabQuoting votes = new TabQuoting();
    while (!text.isAtEnd()
        && votes.wrapping + votes.literal < ENOUGH_EVIDENCE
        && votes.rows < TableLimits.ROWS) {
      Split raw = requireNonNull(splitter.split(0, Quoting.NONE));
      text.consume(votes.count(raw, splitter.split(0, Quoting.STANDARD), columns));
    }
    return votes.favourWrapping() ? Quoting.STANDARD : Quoting.NONE;
  }

  /** Returns where the row ends. */
  private int count(Split raw, @Nullable Split standard, int columns) {
    rows += raw.end() > 0 ? 1 : 0;
    if (standard == null || (raw.cells().size() == columns && standard.cells().size() != columns)) {
      literal++;
      return raw.end();
    }
    if (standard.end() != raw.end() || standard.cells().size() != raw.cells().size()) {
      wrapping++;
      return standard.end();
    }
    rowsWithWrappedCell += raw.equals(standard) ? 0 : 1;
    for (int index = 0; index < raw.cells().size(); index++) {
      String cell = standard.cells().get(index);
      if (cell.equals(raw.cells().get(index))) {
        literal += cell.contains("\"") && !cell.startsWith("=") ? 1 : 0;
        bareComma |= cell.contains(",");
      } else {
        wrapping += cell.isEmpty() || cell.contains("\"") ? 1 : 0;
        wrappedComma |= cell.contains(",");
      }
    }
    return raw.end();
  }

  /** Excel wraps every cell with a comma, and other programs every cell with text. */
  private boolean favourWrapping() {
    return wrapping != literal
        ? wrapping > literal
        : !bareComma && (wrappedComma || (rows > 1 && rowsWithWrappedCell == rows));
  }
}
