package colophon.formats.drafts;

import colophon.formats.files.UnreadableFileException;
import java.util.List;

/** No column of a table says which book a row is about. The caller can choose one from these. */
public final class UnknownColumnsException extends UnreadableFileException {

  private final transient List<ImportColumn> columns;

  public UnknownColumnsException(String message, List<ImportColumn> columns) {
    super(message);
    this.columns = columns;
  }

  public List<ImportColumn> columns() {
    return columns;
  }
}
