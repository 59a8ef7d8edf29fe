package colophon.transfer.rows;

import colophon.transfer.upload.Upload;

/** What keeps one file from filling the heap or the disk. */
final class Limits {
  static final int ROWS = 5_000_000;
  static final int COLUMNS = 500;

  /** One cell may take all of it: a value too long for its field then costs only itself. */
  static final int ROW_LENGTH = 1_000_000;

  private Limits() {}

  static Row checked(Row row) {
    return row.characters() > ROW_LENGTH ? longRow(row.line()) : row;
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
