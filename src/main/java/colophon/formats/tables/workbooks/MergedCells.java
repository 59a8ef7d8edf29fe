package colophon.formats.tables.workbooks;

import colophon.formats.files.UnreadableFileException;
import colophon.formats.files.Upload;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.RowSource;
import colophon.formats.tables.rows.TableLimits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a sheet that span several rows, and so belong to each of them. A cell that spans
 * columns stays in the first, because the others are different fields.
 */
public final class MergedCells {
  private record Span(int column, int firstLine, int lastLine) {}

  private record Open(int lastLine, Cell cell) {}

  /** The spans of all the sheets that are read stay in memory. */
  private static final int MAX_SPANS = 1_000_000;

  private final List<Span> spans = new ArrayList<>();

  public void add(int column, int firstLine, int lastLine) {
    if (lastLine > firstLine && column < TableLimits.COLUMNS) {
      spans.add(new Span(column, firstLine, lastLine));
      checkCount(spans.size());
    }
  }

  int count() {
    return spans.size();
  }

  static void checkCount(int count) {
    if (count > MAX_SPANS) {
      throw new UnreadableFileException(
          "The workbook has over " + MAX_SPANS + " merged cells. Split it and import each part.");
    }
  }

  /** The same rows, with each merged cell copied to the rows that it covers. */
  RowSource fill(RowSource rows, Upload upload) {
    spans.sort(Comparator.comparingInt(Span::firstLine));
    return spans.isEmpty() ? rows : new Filling(rows, upload);
  }

  private final class Filling implements RowSource {
    private final RowSource rows;
    private final Upload upload;
    private final Map<Integer, Open> openByColumn = new HashMap<>();
    private int nextSpan;
    private long copied;

    Filling(RowSource rows, Upload upload) {
      this.rows = rows;
      this.upload = upload;
    }

    @Override
    public @Nullable Row read() {
      Row row = rows.read();
      if (row == null || row.fault() != null) {
        return row;
      }
      openByColumn.values().removeIf(open -> open.lastLine < row.line());
      Row filled = openByColumn.isEmpty() ? row : filled(row);
      while (nextSpan < spans.size() && spans.get(nextSpan).firstLine <= row.line()) {
        Span span = spans.get(nextSpan++);
        if (span.firstLine == row.line() && !row.cell(span.column).isEmpty()) {
          openByColumn.put(span.column, new Open(span.lastLine, cell(row, span.column)));
        }
      }
      return filled;
    }

    private Row filled(Row row) {
      RowBuilder builder = new RowBuilder();
      for (int column = 0; column < row.cells().size(); column++) {
        if (!openByColumn.containsKey(column)) {
          builder.set(column, cell(row, column));
        }
      }
      openByColumn.forEach(
          (column, open) -> {
            builder.set(column, open.cell);
            copied += open.cell.text().length();
          });
      upload.checkUnpackedSize(copied);
      return builder.build(row.line());
    }
  }

  private static Cell cell(Row row, int column) {
    return new Cell(row.cells().get(column), row.numbers().get(column));
  }
}
