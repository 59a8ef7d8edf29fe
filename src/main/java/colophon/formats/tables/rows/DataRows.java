package colophon.formats.tables.rows;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The rows that hold data, within the limits: not blank ones, nor the header over again. */
public final class DataRows implements Iterator<Row> {
  private final RowSource source;
  private final @Nullable Row header;
  private int count;
  private @Nullable Row upcoming;

  /** The header is null for a format that has no header row to repeat. */
  public DataRows(RowSource source, @Nullable Row header) {
    this.source = source;
    this.header = header;
    upcoming = read();
  }

  @Override
  public boolean hasNext() {
    return upcoming != null;
  }

  @Override
  public Row next() {
    Row row = upcoming;
    if (row == null) {
      throw new NoSuchElementException();
    }
    upcoming = read();
    return row;
  }

  private @Nullable Row read() {
    for (Row row = source.read(); row != null; row = source.read()) {
      if (!row.isBlank() && !repeatsHeader(row) && !isCodeFence(row)) {
        TableLimits.checkRows(++count);
        return TableLimits.checked(row);
      }
    }
    return null;
  }

  /** What is left of Markdown when a table is copied from a web page or a chat. */
  private static boolean isCodeFence(Row row) {
    return row.cells().size() == 1 && row.cell(0).equals("```");
  }

  private boolean repeatsHeader(Row row) {
    if (header == null || row.width() != header.width()) {
      return false;
    }
    for (int index = 0; index < header.cells().size(); index++) {
      // Files that were joined end to end each bring their byte-order mark.
      String cell = row.cell(index);
      String unmarked = cell.startsWith("\uFEFF") ? cell.substring(1).replace("\"", "") : cell;
      if (!unmarked.equals(header.cell(index))) {
        return false;
      }
    }
    return true;
  }
}
