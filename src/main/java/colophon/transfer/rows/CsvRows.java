package colophon.transfer.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.transfer.upload.Upload;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The records of a comma-separated file that are not blank. */
final class CsvRows implements Iterator<Row> {
  private static final int MAX_COLUMNS = 500;
  private static final int MAX_ROW_LENGTH = 1_000_000;

  /**
   * A record appended to the file. FastCSV lets an unclosed quote swallow all later rows in
   * silence; then it swallows this one too, which gives it away.
   */
  private static final String END = "\uFFFF";

  private final Upload upload;
  private final Iterator<CsvRecord> records;
  private int line;
  private @Nullable Row upcoming;

  CsvRows(Upload upload) {
    this.upload = upload;
    InputStream ended =
        new SequenceInputStream(
            upload.open(), new ByteArrayInputStream(("\n" + END).getBytes(UTF_8)));
    CsvRecordHandler limits =
        CsvRecordHandler.of(
            handler ->
                handler
                    .maxFields(MAX_COLUMNS)
                    .maxFieldSize(MAX_ROW_LENGTH)
                    .maxRecordSize(MAX_ROW_LENGTH));
    records =
        CsvReader.builder()
            .allowExtraFields(true)
            .allowMissingFields(true)
            .maxBufferSize(2 * MAX_ROW_LENGTH)
            .build(limits, Utf8.reader(ended))
            .iterator();
    upcoming = read();
  }

  @Override
  public boolean hasNext() {
    return upcoming != null;
  }

  @Override
  public Row next() {
    Row row = upcoming;
    if (row == null) {
      throw new NoSuchElementException();
    }
    upcoming = read();
    return row;
  }

  private @Nullable Row read() {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        line = (int) record.getStartingLineNumber();
        Row row = new Row(line, record.getFields());
        if (row.cells().equals(List.of(END)) && !records.hasNext()) {
          return null;
        }
        if (!row.isBlank()) {
          return row;
        }
      }
      throw new UnreadableFileException(
          "The row on line " + line + " opens a quote that is never closed.");
    } catch (CsvParseException e) {
      throw malformed(e);
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof CharacterCodingException ? Utf8.refusal(upload) : e;
    }
  }

  private UnreadableFileException malformed(CsvParseException failure) {
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    String where = line == 0 ? "The first row" : "The row after the one on line " + line;
    return new UnreadableFileException(
        String.valueOf(cause.getMessage()).contains("after closing quote")
            ? where + " has text after a closing quote. Inside quotes, write a quote twice."
            : "%s has over %d columns or %d characters, or a quote that is never closed."
                .formatted(where, MAX_COLUMNS, MAX_ROW_LENGTH));
  }
}
