package colophon.formats.tables.workbooks;

import colophon.formats.files.Upload;
import colophon.formats.tables.rows.DataRows;
import colophon.formats.tables.rows.Heading;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.RowSource;
import colophon.formats.tables.rows.Spool;
import colophon.formats.tables.rows.Table;
import colophon.platform.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Copies sheets to disk as tables, because each table is walked more than once. */
final class SheetSpool {
  private static final int MAX_HEADER_LENGTH = 300;

  private final Upload upload;
  private final Spool spool;
  private final ToIntFunction<Row> headerScore;
  private final boolean hasHeader;
  private int mergedCells;
  private int width;

  SheetSpool(Upload upload, boolean hasHeader, ToIntFunction<Row> headerScore) throws IOException {
    this.upload = upload;
    this.spool = new Spool(upload);
    this.headerScore = headerScore;
    this.hasHeader = hasHeader;
  }

  /** Reads the top of a sheet. The result is empty if the sheet is blank. */
  Optional<Heading> start(Sheet sheet) throws IOException {
    spool.endPart();
    width = 0;
    return Heading.find(() -> copyRow(sheet), hasHeader ? headerScore : row -> 0);
  }

  /** Reads the rest of the sheet that was started last. */
  Table finish(Sheet sheet, Heading heading, String format) throws IOException {
    for (Row row = copyRow(sheet); row != null; ) {
      row = copyRow(sheet);
    }
    mergedCells += sheet.merged().count();
    MergedCells.checkCount(mergedCells);
    Supplier<RowSource> part = spool.endPart();
    MergedCells merged = sheet.merged();
    if (!hasHeader) {
      return new Table(
          Heading.numbered(heading.row().line(), width).checkedRow(),
          () -> new DataRows(merged.fill(part.get(), upload), null),
          format,
          false,
          List.of());
    }
    Row header = shortened(heading.checkedRow());
    return new Table(
        header,
        () -> new DataRows(merged.fill(below(header.line(), part.get()), upload), header),
        format,
        false,
        heading.problems());
  }

  private @Nullable Row copyRow(Sheet sheet) {
    Row row = sheet.rows().read();
    if (row != null) {
      width = Math.max(width, row.width());
      try {
        spool.add(row);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return row;
  }

  /** The headers of many sheets may be in memory at once. One alone may hold a line of CSV. */
  private static Row shortened(Row header) {
    int length = header.width() == 1 ? 50 * MAX_HEADER_LENGTH : MAX_HEADER_LENGTH;
    return new Row(
        header.line(), header.cells().stream().map(cell -> Text.truncate(cell, length)).toList());
  }

  private static RowSource below(int line, RowSource rows) {
    return () -> {
      Row row = rows.read();
      while (row != null && row.line() <= line) {
        row = rows.read();
      }
      return row;
    };
  }
}
