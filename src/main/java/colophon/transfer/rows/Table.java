package colophon.transfer.rows;

import colophon.transfer.ImportOptions;
import colophon.transfer.jobs.ImportProblem;
import colophon.transfer.upload.Upload;
import java.util.Iterator;
import java.util.List;

/**
 * A file as a header and the rows below it, whatever its format. Each walk over the rows reads the
 * file anew, and may throw {@link UnreadableFileException}.
 */
public record Table(
    Row header,
    Iterable<Row> rows,
    String format,
    boolean delimited,
    List<ImportProblem> problems) {
  public static Table of(
      Upload upload, ImportOptions options, java.util.function.ToIntFunction<Row> headerScore) {
    Iterator<Row> records = new CsvRows(upload);
    if (!records.hasNext()) {
      throw new UnreadableFileException("The file has only blank lines.");
    }
    return new Table(
        records.next(),
        () -> afterFirst(new CsvRows(upload)),
        "CSV, UTF-8, separated by commas",
        true,
        List.of());
  }

  private static Iterator<Row> afterFirst(Iterator<Row> records) {
    records.next();
    return records;
  }
}
