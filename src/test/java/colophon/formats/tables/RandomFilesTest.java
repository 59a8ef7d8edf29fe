package colophon.formats.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.formats.files.UnreadableFileException;
import colophon.formats.tables.rows.Row;
import colophon.testing.Packed;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RandomFilesTest {
  private static final List<String> HEADER = List.of("title", "author", "isbn");
  private static final List<String> PIECES =
      List.of(
          "a", "Emma", " ", "é", "猫", "😀", "\"", "\\", "\\\"", ",", ";", "\t", "|", "\n", "\r\n",
          "<&>", "{", "1");

  @Property(seed = "1", tries = 1_500)
  void readsBackWhatWasWritten(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<List<String>> rows = table(random);

    Read read = Read.of(file(rows, random));

    assertThat(read.table().header().cells()).isEqualTo(HEADER);
    assertThat(read.rows()).map(Row::cells).isEqualTo(rows);
    assertThat(read.rows()).map(Row::fault).containsOnlyNulls();
  }

  @Property(seed = "2", tries = 4_000)
  void endsInRowsOrARefusalWhateverTheBytes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    assertReadOrRefused(damage(file(table(random), random), random));
  }

  @Property(seed = "3", tries = 1_000)
  void endsInRowsOrARefusalWhateverAWorkbookHolds(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Map<String, String> parts =
        new TreeMap<>(
            XlsxTest.parts(
                "<row r='3'><c r='A3' t='s'><v>1</v></c><c s='1'><v>1E3</v></c></row>", false));
    parts.compute(
        pick(List.copyOf(parts.keySet()), random),
        (name, xml) -> new String(damage(xml.getBytes(UTF_8), random), UTF_8));
    assertReadOrRefused(Read.zip(parts));
  }

  private static void assertReadOrRefused(byte[] file) {
    try {
      assertThat(Read.of(file).rows()).noneMatch(Row::isBlank);
    } catch (UnreadableFileException refusal) {
      assertThat(refusal.reason()).endsWith(".");
    }
  }

  private static byte[] damage(byte[] file, Random random) {
    byte[] telling = "\"\\,\t\n\r{}[]<>-9\0".getBytes(UTF_8);
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      file[random.nextInt(file.length)] =
          random.nextBoolean() ? telling[random.nextInt(telling.length)] : (byte) random.nextInt();
    }
    return random.nextInt(5) == 0 ? Arrays.copyOf(file, random.nextInt(file.length)) : file;
  }

  private static List<List<String>> table(Random random) {
    return Stream.generate(() -> List.of(cell(random), "x" + cell(random), cell(random) + "9"))
        .limit(1 + random.nextInt(8))
        .toList();
  }

  private static String cell(Random random) {
    return Stream.generate(() -> pick(PIECES, random))
        .limit(random.nextInt(6))
        .collect(Collectors.joining());
  }

  private static byte[] file(List<List<String>> rows, Random random) throws IOException {
    byte[] file =
        switch (random.nextInt(6)) {
          case 0 -> xlsx(rows);
          case 1 -> encode(json(rows, random), random);
          default -> encode(delimited(rows, random), random);
        };
    return random.nextInt(5) == 0 ? Packed.gzip(file) : file;
  }

  private static byte[] encode(String text, Random random) {
    String name =
        pick(List.of("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"), random);
    return ((random.nextBoolean() ? "\uFEFF" : "") + text).getBytes(Charset.forName(name));
  }

  private static String delimited(List<List<String>> rows, Random random) {
    String separator = pick(List.of(",", ";", "\t", "|"), random);
    String lineEnd = pick(List.of("\n", "\r\n", "\r"), random);
    Pattern needsQuotes = Pattern.compile(random.nextBoolean() ? "" : "[\"\r\n" + separator + "]");
    String above =
        pick(List.of("", "My books" + lineEnd + lineEnd, "sep=" + separator + lineEnd), random);
    return Stream.concat(Stream.of(HEADER), rows.stream())
        .map(
            row ->
                row.stream()
                    .map(
                        cell ->
                            needsQuotes.matcher(cell).find()
                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                : cell)
                    .collect(Collectors.joining(separator)))
        .collect(Collectors.joining(lineEnd, above, random.nextBoolean() ? lineEnd : ""));
  }

  private static String json(List<List<String>> rows, Random random) {
    ArrayNode books = JsonNodeFactory.instance.arrayNode();
    rows.forEach(
        row ->
            books
                .addObject()
                .put("title", row.get(0))
                .put("author", row.get(1))
                .put("isbn", row.get(2)));
    return switch (random.nextInt(3)) {
      case 0 -> books.toPrettyString();
      case 1 -> "{\"books\": " + books + "}";
      default -> books.valueStream().map(JsonNode::toString).collect(Collectors.joining("\n"));
    };
  }

  static byte[] xlsx(List<List<String>> rows) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (var workbook = new org.dhatim.fastexcel.Workbook(file, "Test", null)) {
      var sheet = workbook.newWorksheet("Books");
      for (int line = 0; line <= rows.size(); line++) {
        List<String> cells = line == 0 ? HEADER : rows.get(line - 1);
        for (int column = 0; column < cells.size(); column++) {
          sheet.value(line, column, cells.get(column).replace("\r", "_x000D_"));
        }
      }
    }
    return file.toByteArray();
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
