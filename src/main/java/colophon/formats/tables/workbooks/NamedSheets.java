package colophon.formats.tables.workbooks;

import colophon.formats.files.UnreadableFileException;
import colophon.formats.files.Upload;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Tells an upload the names of all its sheets, even if reading stops at one of them. */
public final class NamedSheets implements SheetSource {

  private final SheetSource source;
  private final Upload upload;
  private boolean hasEnded;

  public NamedSheets(SheetSource source, Upload upload) {
    this.source = source;
    this.upload = upload;
  }

  @Override
  public String format() {
    return source.format();
  }

  @Override
  public @Nullable Sheet next() throws IOException {
    hasEnded = true;
    Sheet sheet = source.next();
    if (sheet != null) {
      hasEnded = false;
      upload.sheets().add(sheet.name());
    }
    return sheet;
  }

  @Override
  public void close() throws IOException {
    try (source) {
      while (!hasEnded) {
        next();
      }
    } catch (UnreadableFileException damagedLater) {
      // A damaged sheet that was not asked for must not fail the import.
    }
  }
}
