package colophon.formats.tables.csv;

import static java.util.Objects.requireNonNull;

import colophon.formats.files.UnreadableFileException;
import colophon.formats.tables.csv.CellSplitter.Split;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.TableLimits;
import colophon.formats.tables.rows.TextWindow;

/**
 * Handles a quote that is still open where the longest row would end. It is a stray if rows follow
 * it; otherwise it opens a huge cell, whose lines must not be taken for rows.
 */
final class OverlongCell {
  private static final int LINES_SAMPLED = 20;

  private OverlongCell() {}

  static boolean isAhead(TextWindow text, CellSplitter splitter, int columns) {
    int end = text.endOfLine(0);
    if (end > TableLimits.ROW_LENGTH || !splitter.ranPastLongestRow()) {
      return false;
    }
    int rowsOverProse = 0;
    for (int seen = 0; seen < LINES_SAMPLED; seen++) {
      Split line = requireNonNull(splitter.split(text.afterLineBreak(end), Quoting.NONE));
      rowsOverProse += line.cells().size() * 2 > columns ? 1 : -1;
      end = line.end();
    }
    return rowsOverProse < 0;
  }

  /** Consumes lines until the quotes are balanced. */
  static Row skip(TextWindow text) {
    int line = text.line();
    long quotes = 0;
    do {
      if (text.isAtEnd()) {
        throw new UnreadableFileException(
            "The row on line " + line + " opens a quote that is never closed.");
      }
      quotes += text.text(0, text.endOfLine(0)).chars().filter(next -> next == '"').count();
      text.consume(0);
    } while (quotes % 2 == 1);
    return TableLimits.longRow(line);
  }
}
