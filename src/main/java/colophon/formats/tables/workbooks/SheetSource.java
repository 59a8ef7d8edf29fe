package colophon.formats.tables.workbooks;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The sheets of a workbook, in one pass and whatever its format. */
public interface SheetSource extends Closeable {
  int MAX_SHEETS = 2_000;

  /** The usual extension of such files. */
  String format();

  /** Null after the last. The rows of the sheet before can no longer be read. */
  @Nullable Sheet next() throws IOException;
}
