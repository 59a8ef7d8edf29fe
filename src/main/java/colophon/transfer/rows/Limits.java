package colophon.transfer.rows;

import colophon.transfer.upload.Upload;

/** What keeps one file from filling the heap or the disk. */
final class Limits {
  static final int ROWS = 5_000_000;
  static final int COLUMNS = 500;
  static final int CELL_LENGTH = 200_000;
  static final int ROW_LENGTH = 1_000_000;

  private Limits() {}

  static Row checked(Row row) {
    int length = 0;
    for (int index = 0; index < row.cells().size(); index++) {
      int cellLength = row.cells().get(index).length();
      if (cellLength > CELL_LENGTH) {
        return Row.faulty(
            row.line(),
            "Cell %d of the row has over %d characters.".formatted(index + 1, CELL_LENGTH));
      }
      length += cellLength;
    }
    return length > ROW_LENGTH ? longRow(row.line()) : row;
  }

  static Row longRow(int line) {
    return Row.faulty(line, "The row has over " + ROW_LENGTH + " characters.");
  }

  static void checkRows(int count) {
    if (count > ROWS) {
      throw new UnreadableFileException(
          "The file has over " + ROWS + " rows. Split it and import each part.");
    }
  }

  static void checkColumns(int count) {
    if (count > COLUMNS) {
      throw new UnreadableFileException(
          "The file has over " + COLUMNS + " columns. Remove those that are not needed.");
    }
  }

  static void checkUnpacked(long bytes, Upload upload) {
    if (bytes > upload.maxBytes()) {
      throw new UnreadableFileException(
          "Unpacked, the file has over %d MB. Split it and import each part."
              .formatted(upload.maxBytes() >> 20));
    }
  }
}
