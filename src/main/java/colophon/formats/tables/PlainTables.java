package colophon.formats.tables;

import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.Gzip;
import colophon.formats.files.Upload;
import colophon.formats.files.Zip;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Table;
import java.io.IOException;
import java.util.function.ToIntFunction;

/** Reads a file as a table, for a caller that gives the columns their meaning itself. */
public final class PlainTables {
  private PlainTables() {}

  /** The score says how much a row looks like a header. The table lasts as long as the upload. */
  public static Table read(Upload file, ToIntFunction<Row> headerScore) throws IOException {
    Upload unpacked =
        Gzip.wraps(file)
            ? Gzip.unpack(file)
            : Zip.isZip(file) ? new Zip(file).unpackOnlyFile().orElse(file) : file;
    return TableFormat.readTable(unpacked, ImportOptions.NONE, headerScore);
  }
}
