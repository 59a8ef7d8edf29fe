package colophon.formats.tables.workbooks.xls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import colophon.formats.files.UnreadableFileException;
import colophon.formats.files.Upload;
import colophon.formats.tables.workbooks.Sheet;
import colophon.formats.tables.workbooks.SheetSource;
import java.io.IOException;
import java.util.Iterator;
import org.apache.poi.hssf.record.BOFRecord;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of an xls file. POI meets damage with all kinds of unchecked exceptions, so any of
 * them refuses the file.
 */
public final class XlsSheets implements SheetSource {
  private final Records records;
  private final Globals globals;
  private final Iterator<Globals.Entry> entries;
  private final CellGrid grid;

  public XlsSheets(Upload upload) throws IOException {
    try {
      records = new Records(CompoundFile.workbookOf(upload));
      globals = Globals.read(records, upload);
    } catch (RuntimeException e) {
      throw refusal(e);
    }
    entries = globals.sheets().iterator();
    grid = new CellGrid(upload);
  }

  public static boolean isOldOfficeFile(Upload upload) throws IOException {
    return new String(upload.open().readNBytes(4), ISO_8859_1).equals("\u00D0\u00CF\u0011\u00E0");
  }

  @Override
  public String format() {
    return "xls";
  }

  @Override
  public @Nullable Sheet next() throws IOException {
    try {
      while (entries.hasNext()) {
        Globals.Entry entry = entries.next();
        int type = records.nextSection();
        if (type == BOFRecord.TYPE_WORKSHEET) {
          SheetRecords sheet = new SheetRecords(records, globals, grid);
          return new Sheet(entry.name(), entry.hidden(), sheet.read(), sheet.merged);
        }
        if (type < 0) {
          throw CompoundFile.damaged();
        }
        records.skipSection();
      }
      return null;
    } catch (RuntimeException e) {
      throw refusal(e);
    }
  }

  /** The upload owns every file that was opened. */
  @Override
  public void close() {}

  private static UnreadableFileException refusal(RuntimeException failure) {
    return failure instanceof UnreadableFileException known ? known : CompoundFile.damaged();
  }
}
