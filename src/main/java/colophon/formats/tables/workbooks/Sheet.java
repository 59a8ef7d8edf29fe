package colophon.formats.tables.workbooks;

import colophon.formats.tables.rows.RowSource;
import colophon.platform.text.Text;

/**
 * A sheet that is being read. A row's line is its number in the sheet.
 *
 * @param merged complete only when the last row has been read
 */
public record Sheet(String name, boolean hidden, RowSource rows, MergedCells merged) {
  public static final int MAX_NAME_LENGTH = 200;

  public Sheet {
    name = Text.truncate(name, MAX_NAME_LENGTH);
  }
}
