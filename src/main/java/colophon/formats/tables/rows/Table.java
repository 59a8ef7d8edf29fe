package colophon.formats.tables.rows;

import colophon.formats.files.ImportProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.StreamSupport;

/**
 * A file as a header and the rows below it, whatever its format. Each walk over the rows streams
 * them anew, and may throw {@link UnreadableFileException}.
 *
 * @param format a few words for people
 * @param delimited whether the file is CSV or TSV
 * @param problems notes on the file as a whole
 */
public record Table(
    Row header,
    Iterable<Row> rows,
    String format,
    boolean delimited,
    List<ImportProblem> problems) {
  public Table withNote(String note) {
    List<ImportProblem> all = new ArrayList<>(problems);
    all.add(new ImportProblem(header.line(), null, note, false));
    return new Table(header, rows, format, delimited, all);
  }

  /** The same table with another header, and each row changed as it is read. */
  public Table with(Row newHeader, UnaryOperator<Row> change) {
    Iterable<Row> changed =
        () -> StreamSupport.stream(rows.spliterator(), false).map(change).iterator();
    return new Table(newHeader, changed, format, delimited, problems);
  }

  /** The same table with every line number raised. */
  public Table movedDown(int lines) {
    UnaryOperator<Row> move = row -> row.onLine(row.line() + lines);
    List<ImportProblem> moved =
        problems.stream()
            .map(p -> new ImportProblem(p.line() + lines, p.column(), p.message(), p.rejected()))
            .toList();
    return new Table(header, rows, format, delimited, moved).with(move.apply(header), move);
  }
}
