package colophon.formats.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.Gzip;
import colophon.formats.files.Upload;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Table;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A file read to its end. Each row is "line: cell|cell", or "line! fault". */
public record Read(Table table, List<Row> rows) {
  private static final Set<String> KNOWN = Set.of("title", "author", "authors", "isbn", "titre");

  public static Read of(String text) {
    return of(text.getBytes(UTF_8));
  }

  public static Read of(byte[] file) {
    return of(file, ImportOptions.NONE);
  }

  public static Read of(byte[] file, ImportOptions options) {
    try (Upload upload = Upload.of(new ByteArrayInputStream(file))) {
      Table table = table(upload, options);
      List<Row> rows = new ArrayList<>();
      table.rows().forEach(rows::add);
      assertThat(table.rows()).as("a second walk").containsExactlyElementsOf(rows);
      return new Read(table, rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Table table(Upload upload, ImportOptions options) throws IOException {
    return TableFormat.readTable(unpacked(upload), options, Read::score);
  }

  static Upload unpacked(Upload upload) throws IOException {
    return Gzip.wraps(upload) ? Gzip.unpack(upload) : upload;
  }

  static int score(Row row) {
    return (int)
        row.cells().stream().filter(cell -> KNOWN.contains(cell.toLowerCase(Locale.ROOT))).count();
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(UTF_8));
      }
    }
    return packed.toByteArray();
  }

  public List<String> lines() {
    return rows.stream()
        .map(
            row ->
                row.line()
                    + (row.fault() == null
                        ? ": " + String.join("|", row.cells())
                        : "! " + row.fault()))
        .toList();
  }

  List<String> notes() {
    return table.problems().stream().map(note -> note.line() + ": " + note.message()).toList();
  }
}
