package colophon.exporting;

import static colophon.testing.Client.map;
import static colophon.testing.Client.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ExportTest {
  private static final String FIELDS =
      """
      title subtitle sortTitle description isbn language publisher published pages genres series { name position } coverUrl
      priceCents currency stock costCents credits { role author { name bookCount } }
      """;
  private static final List<String> AWKWARD =
      List.of(
          "=1+1 (Not, #2)",
          "Simon & Schuster, Inc.",
          "'=x",
          "''",
          "@a;=b",
          "-1",
          "Unknown",
          "Last, First (Translator)",
          "&amp; <b>",
          "\"q\\\", _x0041_",
          "=\"007\"",
          "Ã© 𝒳",
          "TOTAL",
          "a|b",
          "1984",
          "null");

  private Imports imports;
  private Client editor;

  @BeforeEach
  void start() {
    imports = Imports.intoEmptyCatalogue();
    editor = imports.editor();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "jsonl", "xlsx"})
  void anExportGivesTheSameBooksInAnEmptyCatalogueAndChangesNothingInItsOwn(String format)
      throws Exception {
    fill(new Random(format.length()));
    JsonNode before = editor.get("{ books(limit: 100) { " + FIELDS + " } }");
    byte[] file = export("format=" + format).body();
    assertThat(Imports.outcome(imports.run(BodyPublishers.ofByteArray(file))))
        .isEqualTo("DONE unchanged=" + before.size());

    Client.emptyCatalogue();
    JsonNode job = imports.run(BodyPublishers.ofByteArray(file));
    assertThat(Imports.problems(job)).isEmpty();
    assertThat(editor.get("{ books(limit: 100) { " + FIELDS + " } }"))
        .containsExactlyElementsOf(before);
    assertThat(Imports.outcome(imports.run(BodyPublishers.ofByteArray(file))))
        .isEqualTo("DONE unchanged=" + before.size());
  }

  @Test
  void noCellIsAFormulaAndNoIsbnANumber() throws Exception {
    fill(new Random(1));
    List<String> cells =
        CsvReader.builder()
            .ofCsvRecord(new String(export("format=csv").body(), UTF_8).substring(1))
            .stream()
            .flatMap(row -> row.getFields().stream())
            .toList();
    assertThat(cells)
        .contains("'=1+1 (Not, #2)", "978-0804429573")
        .noneMatch(cell -> cell.matches("(?s)[=+@-].*"));
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(export("format=xlsx").body()))) {
      assertThat(
              workbook.getFirstSheet().read().stream()
                  .flatMap(row -> row.stream())
                  .filter(Objects::nonNull))
          .noneMatch(cell -> cell.getType() == CellType.FORMULA)
          .anyMatch(
              cell -> cell.getType() == CellType.STRING && cell.getText().equals("978-0804429573"));
    }
  }

  @Test
  void takesTheBookFiltersAndIsForEditors() throws Exception {
    editor.addBook("title: \"in\", genres: [\"Art\"]");
    editor.addBook("title: \"out\"");
    assertThat(
            new String(export("format=jsonl&genre=art").body(), UTF_8)
                .lines()
                .map(line -> Client.json(line).get("title").asText()))
        .containsExactly("in");
    assertThat(export("format=pdf").statusCode()).isEqualTo(400);
    assertThat(Client.anonymous().fetch("/api/export").statusCode()).isEqualTo(401);
    assertThat(Account.create("READER").client().fetch("/api/export").statusCode()).isEqualTo(403);
  }

  @Test
  void anExportIsOneSnapshotWhileBooksGo() throws Exception {
    String text = "x".repeat(15_000);
    imports.run(
        IntStream.range(0, 1_000)
            .mapToObj(n -> "Book " + n + "," + text)
            .collect(Collectors.joining("\n", "title,description\n", "")));
    try (Stream<String> lines =
        HttpClient.newHttpClient()
            .send(
                editor.request("/api/export?format=jsonl").build(),
                HttpResponse.BodyHandlers.ofLines())
            .body()) {
      Client.emptyCatalogue();
      assertThat(lines.count()).isEqualTo(1_000);
    }
  }

  private HttpResponse<byte[]> export(String parameters) throws Exception {
    return HttpClient.newHttpClient()
        .send(
            editor.request("/api/export?" + parameters).build(),
            HttpResponse.BodyHandlers.ofByteArray());
  }

  /** Awkward text in every field, with twins and namesakes. */
  private void fill(Random random) {
    Supplier<String> text = () -> AWKWARD.get(random.nextInt(AWKWARD.size()));
    List<String> authors =
        IntStream.range(0, 20)
            .mapToObj(
                n ->
                    editor
                        .get(
                            "mutation($n: String!) { addAuthor(input: {name: $n}) { ... on Author {"
                                + " id } } }",
                            "n",
                            AWKWARD.get(n % 8))
                        .get("id")
                        .asText())
            .toList();
    editor.addBook(
        "title: \"=1+1 (Not, #2)\", isbn: \"080442957X\", published: \"-0720\", currency: \"EUR\","
            + " stock: 0");
    for (int book = 0; book < 25; book++) {
      Map<String, Object> input =
          map(
              "subtitle",
              text.get(),
              "sortTitle",
              text.get(),
              "description",
              text.get() + "\r\n\t\u0007" + text.get(),
              "publisher",
              text.get(),
              "language",
              "pt-BR",
              "published",
              "1983-04",
              "pages",
              1 + book,
              "genres",
              List.of(text.get(), text.get()),
              "series",
              map("name", text.get(), "position", text.get()),
              "coverUrl",
              "https://example.org/nophoto/a.png",
              "priceCents",
              book,
              "costCents",
              1_205,
              "currency",
              book % 2 == 0 ? "JPY" : "KWD",
              "stock",
              book);
      input.values().removeIf(value -> random.nextInt(3) == 0);
      input.put("title", text.get());
      input.put(
          "credits",
          IntStream.range(0, random.nextInt(4))
              .mapToObj(
                  n ->
                      map(
                          "authorId",
                          authors.get(random.nextInt(authors.size())),
                          "role",
                          List.of("AUTHOR", "EDITOR", "TRANSLATOR").get(random.nextInt(3))))
              .toList());
      for (int twin = 0; twin <= book % 2; twin++) {
        assertThat(
                editor.get(
                    "mutation($in: BookInput!) { addBook(input: $in) { __typename } }",
                    "in",
                    input))
            .isEqualTo(quoted("{'__typename': 'Book'}"));
      }
    }
  }
}
