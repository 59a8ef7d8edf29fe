package colophon.formats.tables.csv;

import colophon.formats.tables.rows.TableLimits;
import colophon.formats.tables.rows.TextWindow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits a row into cells under one {@link Quoting}, without consuming it. CSV libraries cannot go
 * back to try another, so with them a stray quote costs the rows that follow.
 */
final class CellSplitter {
  /** The cells, and the offset of the line break that ends them. */
  record Split(List<String> cells, int end) {}

  private static final int MALFORMED = -1;
  private static final int MAX_UNESCAPED_LINES = 40;

  private final TextWindow text;
  private final char separator;
  private final StringBuilder quoted = new StringBuilder();
  private boolean ranPastLongestRow;

  CellSplitter(TextWindow text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /** Null if the row breaks the rules of this quoting. */
  @Nullable Split split(int from, Quoting quoting) {
    return split(from, quoting, TableLimits.COLUMNS);
  }

  /**
   * Stops at the first value beyond these columns. Stray quotes can chain thousands of lines into
   * one row, and an attempt that cannot fit should not read them all again for each line.
   */
  @Nullable Split split(int from, Quoting quoting, int columns) {
    List<String> cells = new ArrayList<>();
    int end = from - 1;
    boolean overflows;
    do {
      int start = end + 1;
      int opening = skipSpaces(start);
      boolean opens = quoting != Quoting.NONE && text.at(opening) == '"';
      end = opens ? readQuoted(opening + 1, quoting) : MALFORMED;
      String cell;
      if (end != MALFORMED) {
        cell = quoted.toString();
      } else if (opens && quoting != Quoting.QUOTATION) {
        return null;
      } else {
        end = endOfBareCell(opens ? endOfQuotation(opening) : start);
        cell = start == end ? "" : text.text(start, end);
      }
      if (cells.size() < TableLimits.COLUMNS || !cell.isBlank()) {
        cells.add(cell);
      }
      overflows = cells.size() > columns && !cell.isBlank();
    } while (text.at(end) == separator && !overflows);
    return new Split(cells, text.endOfLine(end));
  }

  /** Whether that is why the last split failed. */
  boolean ranPastLongestRow() {
    return ranPastLongestRow;
  }

  /** Returns the end of the cell, and leaves its text in {@link #quoted}. */
  private int readQuoted(int from, Quoting quoting) {
    quoted.setLength(0);
    ranPastLongestRow = false;
    int linesLeft =
        switch (quoting) {
          case STANDARD, BACKSLASH -> Integer.MAX_VALUE;
          case UNESCAPED_LINES -> MAX_UNESCAPED_LINES;
          default -> 0;
        };
    boolean takesStrays = quoting == Quoting.UNESCAPED || quoting == Quoting.UNESCAPED_LINES;
    boolean inQuotation = false;
    int at = from;
    for (int next = text.at(at);
        next != TextWindow.END && at < TableLimits.ROW_LENGTH;
        next = text.at(++at)) {
      if (next == '"') {
        int after = text.at(at + 1);
        if (after == '"' && !(inQuotation && endsCell(skipSpaces(at + 2)))) {
          at++;
        } else if (endsCell(skipSpaces(at + 1)) && !(inQuotation && goesOnAfter(at, quoting))) {
          return skipSpaces(at + 1);
        } else if (takesStrays
            || (quoting == Quoting.QUOTATION && (inQuotation || opensQuotation(at)))) {
          inQuotation = opensQuotation(at);
        } else {
          return MALFORMED;
        }
      } else if (next == '\\' && quoting == Quoting.BACKSLASH && isEscapable(text.at(at + 1))) {
        next = text.at(++at);
      } else if (TextWindow.endsLine(next) && --linesLeft < 0) {
        return MALFORMED;
      }
      quoted.append((char) next);
    }
    ranPastLongestRow = at >= TableLimits.ROW_LENGTH;
    return MALFORMED;
  }

  /** Whether a quote before a separator or a line break ends only a quotation inside the cell. */
  private boolean goesOnAfter(int quote, Quoting quoting) {
    return quoting == Quoting.UNESCAPED_LINES || text.at(quote + 2) == ' ';
  }

  private boolean opensQuotation(int quote) {
    return text.at(quote - 1) == ' ' && Character.isLetterOrDigit(text.at(quote + 1));
  }

  /** A separator inside a quotation that is closed belongs to the text. */
  private int endOfQuotation(int opening) {
    int at = opening + 1;
    while (text.at(at) != '"' && !TextWindow.endsLine(text.at(at))) {
      at++;
    }
    return text.at(at) == '"' && text.at(at - 1) != separator ? at : opening;
  }

  private int endOfBareCell(int from) {
    int at = from;
    while (!endsCell(at)) {
      at++;
    }
    return at;
  }

  private boolean endsCell(int at) {
    int next = text.at(at);
    return next == separator || TextWindow.endsLine(next);
  }

  private int skipSpaces(int from) {
    int at = from;
    while (text.at(at) == ' ' && separator != ' ') {
      at++;
    }
    return at;
  }

  private static boolean isEscapable(int character) {
    return character == '"' || character == '\\';
  }
}
