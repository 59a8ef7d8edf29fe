package colophon.formats.tables.rows;

import colophon.formats.files.UnreadableFileException;

/** What keeps one file from filling the heap or the disk. */
public final class TableLimits {
  public static final int ROWS = 5_000_000;
  public static final int COLUMNS = 500;

  /** One cell may take all of it: a value too long for its field then costs only itself. */
  public static final int ROW_LENGTH = 1_000_000;

  private TableLimits() {}

  static Row checked(Row row) {
    return row.characters() > ROW_LENGTH ? longRow(row.line()) : row;
  }

  public static Row longRow(int line) {
    return Row.faulty(line, "The row has over " + ROW_LENGTH + " characters.");
  }

  public static void checkRows(int count) {
    if (count > ROWS) {
      throw new UnreadableFileException(
          "The file has over " + ROWS + " rows. Split it and import each part.");
    }
  }

  public static void checkColumns(int count) {
    if (count > COLUMNS) {
      throw new UnreadableFileException(
          "The file has over " + COLUMNS + " columns. Remove those that are not needed.");
    }
  }
}
