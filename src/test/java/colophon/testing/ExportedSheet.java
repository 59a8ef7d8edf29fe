package colophon.testing;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An export, to be edited cell by cell. */
public final class ExportedSheet {

  public final List<Map<String, String>> rows = new ArrayList<>();

  private final List<String> headers;

  public ExportedSheet(String csv) {
    List<List<String>> records =
        CsvReader.builder().ofCsvRecord(csv.replace("\uFEFF", "")).stream()
            .map(record -> record.getFields())
            .toList();
    headers = new ArrayList<>(records.get(0));
    for (List<String> record : records.subList(1, records.size())) {
      Map<String, String> row = new HashMap<>();
      IntStream.range(0, headers.size())
          .forEach(index -> row.put(headers.get(index), record.get(index)));
      rows.add(row);
    }
  }

  public static ExportedSheet editable(Client editor) {
    return new ExportedSheet(editor.fetch("/api/export?editable=true").asString());
  }

  /** Cells are given as header, value, header, value. */
  public ExportedSheet set(int row, String... cells) {
    for (int index = 0; index < cells.length; index += 2) {
      rows.get(row).put(cells[index], cells[index + 1]);
    }
    return this;
  }

  public ExportedSheet keepOnly(String... kept) {
    headers.retainAll(List.of(kept));
    return this;
  }

  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    CsvWriter csv = CsvWriter.builder().bufferSize(0).build(text);
    csv.writeRecord(headers);
    rows.forEach(
        row ->
            csv.writeRecord(headers.stream().map(header -> row.getOrDefault(header, "")).toList()));
    return text.toString();
  }
}
