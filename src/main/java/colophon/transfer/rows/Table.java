package colophon.transfer.rows;

import colophon.transfer.upload.Upload;
import java.util.Iterator;

/**
 * A file as a header and the rows below it, whatever its format. Each walk over the rows reads the
 * file anew, and may throw {@link UnreadableFileException}.
 */
public record Table(Row header, Iterable<Row> rows) {
  public static Table of(Upload upload) {
    Iterator<Row> records = new CsvRows(upload);
    if (!records.hasNext()) {
      throw new UnreadableFileException("The file has only blank lines.");
    }
    return new Table(records.next(), () -> afterFirst(new CsvRows(upload)));
  }

  private static Iterator<Row> afterFirst(Iterator<Row> records) {
    records.next();
    return records;
  }
}
