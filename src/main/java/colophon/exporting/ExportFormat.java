package colophon.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.catalog.fields.FieldType;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes the rows of an export as they come. It never closes the stream. */
enum ExportFormat {
  CSV("text/csv; charset=utf-8", Integer.MAX_VALUE) {
    @Override
    void write(List<String> headers, Iterator<List<@Nullable Object>> rows, OutputStream out)
        throws IOException {
      // Without the mark, Excel assumes a legacy code page.
      out.write("\uFEFF".getBytes(UTF_8));
      writeCsv(headers, rows, LineDelimiter.CRLF, out);
    }
  },

  /**
   * CSV as Goodreads writes it. Its importers take a byte order mark or a carriage return for text.
   */
  GOODREADS("text/csv; charset=utf-8", Integer.MAX_VALUE) {
    @Override
    void write(List<String> headers, Iterator<List<@Nullable Object>> rows, OutputStream out)
        throws IOException {
      writeCsv(headers, rows, LineDelimiter.LF, out);
    }

    @Override
    String extension() {
      return CSV.extension();
    }
  },

  JSONL("application/x-ndjson", Integer.MAX_VALUE) {
    @Override
    void write(List<String> headers, Iterator<List<@Nullable Object>> rows, OutputStream out)
        throws IOException {
      ObjectMapper json = new ObjectMapper();

      while (rows.hasNext()) {
        List<@Nullable Object> row = rows.next();
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        IntStream.range(0, row.size())
            .forEach(index -> object.put(headers.get(index), row.get(index)));
        out.write((json.writeValueAsString(object) + "\n").getBytes(UTF_8));
      }
    }
  },

  /** A sheet has 2^20 rows, the header among them. */
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", (1 << 20) - 1) {
    @Override
    void write(List<String> headers, Iterator<List<@Nullable Object>> rows, OutputStream out)
        throws IOException {
      Workbook workbook = new Workbook(out, "Colophon", null);
      Worksheet sheet = workbook.newWorksheet("Books");
      writeRow(sheet, 0, headers, headers);
      long pending = 0;
      for (int line = 1; rows.hasNext(); line++) {
        pending += writeRow(sheet, line, headers, rows.next());
        if (line % MAX_PENDING_ROWS == 0 || pending > MAX_PENDING_CHARACTERS) {
          sheet.flush();
          pending = 0;
        }
      }
      workbook.finish();
    }
  };

  // What a worksheet may keep in memory.
  private static final int MAX_PENDING_ROWS = 100;
  private static final int MAX_PENDING_CHARACTERS = 500_000;

  /**
   * What XML cannot hold or would change, and an underscore that would pass for the start of such
   * an escape.
   */
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");

  final String mediaType;
  final int maxBooks;

  ExportFormat(String mediaType, int maxBooks) {
    this.mediaType = mediaType;
    this.maxBooks = maxBooks;
  }

  abstract void write(List<String> headers, Iterator<List<@Nullable Object>> rows, OutputStream out)
      throws IOException;

  String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static void writeCsv(
      List<String> headers,
      Iterator<List<@Nullable Object>> rows,
      LineDelimiter lineEnd,
      OutputStream out)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    // All in quotes, so that a spreadsheet which splits at semicolons finds no new cell to run.
    CsvWriter csv =
        CsvWriter.builder()
            .bufferSize(0)
            .quoteStrategy(QuoteStrategies.NON_EMPTY)
            .lineDelimiter(lineEnd)
            .build(text);
    csv.writeRecord(headers);
    rows.forEachRemaining(row -> csv.writeRecord(row.stream().map(Formulas::cellOf).toList()));
    text.flush();
  }

  /**
   * Text goes in as inline strings, which are never formulas and need no table in memory. Returns
   * the number of characters.
   */
  private static int writeRow(
      Worksheet sheet, int line, List<String> headers, List<? extends @Nullable Object> values) {
    List<@Nullable Object> cells = LongCells.split(headers, values);
    int characters = 0;
    for (int column = 0; column < cells.size(); column++) {
      String text = FieldType.toCell(cells.get(column));
      characters += text.length();
      if (cells.get(column) instanceof Number number) {
        sheet.value(line, column, number);
      } else if (!text.isEmpty()) {
        sheet.inlineString(
            line,
            column,
            NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0))));
      }
    }
    return characters;
  }
}
