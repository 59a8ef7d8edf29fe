package colophon.formats.tables.rows;

import colophon.formats.files.TextFile;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.apache.commons.io.IOUtils;

/**
 * A view of a text that always holds the longest row allowed, so that a row can be read in several
 * ways before it is consumed. Offsets count from the start of that row.
 */
public final class TextWindow {
  public static final int END = -1;

  private final Reader source;
  private final char[] buffer;
  private int start;
  private int limit;
  private boolean ended;
  private int line = 1;

  public TextWindow(Reader source, long bytes) {
    this.source = source;
    this.buffer = new char[(int) Math.min(bytes + 1, 3L * TableLimits.ROW_LENGTH)];
    fill();
  }

  public static TextWindow of(TextFile file) {
    try {
      return new TextWindow(file.open(), file.upload().size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static boolean endsLine(int character) {
    return character == '\n' || character == '\r' || character == END;
  }

  public int line() {
    return line;
  }

  public boolean isAtEnd() {
    return start >= limit;
  }

  /** {@link #END} past the end of the text, and past the longest row. */
  public int at(int offset) {
    return start + offset < limit && offset <= TableLimits.ROW_LENGTH
        ? buffer[start + offset]
        : END;
  }

  public String text(int from, int to) {
    return new String(buffer, start + from, to - from);
  }

  public int endOfLine(int from) {
    int end = from;
    while (!endsLine(at(end))) {
      end++;
    }
    return end;
  }

  public int afterLineBreak(int end) {
    return end + (at(end) == '\r' && at(end + 1) == '\n' ? 2 : 1);
  }

  /** Moves on to the line after the one that holds this offset, however long that is. */
  public void consume(int offset) {
    int end = endOfLine(offset);
    while (end > TableLimits.ROW_LENGTH) {
      advance(end);
      end = endOfLine(0);
    }
    advance(end);
    advance(afterLineBreak(0));
  }

  private void advance(int count) {
    int target = Math.min(start + count, limit);
    for (; start < target; start++) {
      char next = buffer[start];
      if (next == '\n' || (next == '\r' && (start + 1 == limit || buffer[start + 1] != '\n'))) {
        line++;
      }
    }
    if (!ended && limit - start < TableLimits.ROW_LENGTH + 2) {
      fill();
    }
  }

  private void fill() {
    System.arraycopy(buffer, start, buffer, 0, limit - start);
    limit -= start;
    start = 0;
    try {
      limit += IOUtils.read(source, buffer, limit, buffer.length - limit);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ended = limit < buffer.length;
    if (ended) {
      limit = TextFile.withoutPadding(buffer, 0, limit);
    }
  }
}
