package colophon.importing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import colophon.testing.StandalonePostgres;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever a server with 256 MiB accepts, it can also update, undo, export, upgrade and back up.
 */
@Slow
class LargeBooksIT {
  private static final Map<String, String> SETTINGS =
      Map.of("COLOPHON_RATE_LIMIT_ENABLED", "false");

  /** Four bytes in UTF-8 and in Java, as many as any character takes. */
  private static final String WIDE = "𠮷";

  @TempDir static Path folder;
  private static StandalonePostgres postgres;
  private static PackagedServer server;
  private static Client admin;
  private static Imports imports;

  @BeforeAll
  static void start() throws IOException {
    postgres = StandalonePostgres.start(folder.resolve("data"));
    startServer(Map.of());
  }

  @BeforeEach
  void empty() throws SQLException {
    postgres.execute("delete from book; delete from author");
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
    postgres.close();
  }

  @Test
  void aPriceListUpdatesAThousandBooksWithLongDescriptions() throws Exception {
    imports.run(rows("sku,title,description", 1_000, n -> "Book " + n + "," + "я".repeat(15_000)));
    String prices = rows("sku,price", 1_000, n -> "5");

    assertThat(Imports.outcome(imports.run(BodyPublishers.ofString(prices), "dryRun=true")))
        .isEqualTo("DONE updated=1000");
    JsonNode priced = imports.run(prices);
    assertThat(Imports.outcome(priced)).isEqualTo("DONE updated=1000");
    assertThat(countWhere("price_cents = 500 and length(description) = 15000")).isEqualTo(1_000);

    assertThat(Imports.outcome(imports.undo(priced, ""))).isEqualTo("DONE updated=1000");
    assertThat(countWhere("price_cents is null and length(description) = 15000")).isEqualTo(1_000);
  }

  @Test
  void longBiographiesAndNotesDoNotCountAgainstABatch() throws Exception {
    String library = rows("sku,title,author,notes", 400, n -> "Book " + n + ",Writer " + n + ",x");
    imports.run(BodyPublishers.ofString(library), "library=mine");
    postgres.execute(
        "update author set bio = repeat('%1$s', 20000); update library_entry set notes = 'x' || repeat('%1$s', 19999)"
            .formatted(WIDE));

    assertThat(Imports.outcome(imports.run(BodyPublishers.ofString(library), "library=mine")))
        .isEqualTo("DONE unchanged=400");
    assertThat(Files.size(export("library=mine"))).isGreaterThan(400L * 79_000);
    Path catalogue = export("format=csv");
    postgres.execute("delete from book");
    assertThat(Imports.outcome(imports.run(BodyPublishers.ofFile(catalogue))))
        .isEqualTo("DONE created=400");
    assertThat(postgres.valueOf("select count(*) from author")).isEqualTo("400");
  }

  @Test
  void theLargestBooksSurviveEveryKindOfWork() throws Exception {
    int books = 100;
    String header = "sku,title,author,description,a,b,c,d,e";
    JsonNode added =
        importKeepingColumns(
            rows(
                header,
                books,
                n -> "Book " + n + ",Ann Able" + ("," + WIDE.repeat(19_999)).repeat(6)));
    assertThat(Imports.outcome(added)).isEqualTo("DONE created=100");
    String whole =
        "length(description) = 19999 and length(array_to_string(attributes, '')) > 99995 and"
            + " cardinality(attribute_keys) = 5";
    assertThat(countWhere(whole)).isEqualTo(books);

    JsonNode shortened =
        importKeepingColumns(rows("sku,description,a,b,c,d,e", books, n -> "x,x,x,x,x,x"));
    assertThat(countWhere(whole)).isZero();
    assertThat(Imports.outcome(imports.undo(shortened, ""))).isEqualTo("DONE updated=100");

    for (String format : List.of("csv", "jsonl", "xlsx")) {
      assertThat(Imports.outcome(imports.run(BodyPublishers.ofFile(export("format=" + format)))))
          .as(format)
          .isEqualTo("DONE unchanged=100");
    }

    List<String> ids = imports.books("id").findValuesAsText("id");
    String delivery = ids.stream().map("{bookId: %s, delta: 2}"::formatted).collect(joining(" "));
    assertThat(admin.mutate("adjustStock(changes: [%s])".formatted(delivery)))
        .isEqualTo("StockAdjustment");
    String author = admin.get("{ authors { id } }").at("/0/id").asText();
    String survivor =
        admin
            .mutate("addAuthor(input: {name: 'Beto Bravo'})", "... on Author { id }")
            .get("id")
            .asText();
    assertThat(admin.mutate("updateAuthor(id: %s, input: {name: 'Ann Abel'})".formatted(author)))
        .isEqualTo("Author");
    assertThat(
            admin.mutate("mergeAuthors(duplicateId: %s, intoId: %s)".formatted(author, survivor)))
        .isEqualTo("Author");
    assertThat(countWhere(whole + " and stock = 2")).isEqualTo(books);

    // An upgrade asks for the keys to be rebuilt.
    server.close();
    postgres.execute("insert into key_rebuild values (0); update book set attribute_keys = '{}'");
    startServer(Map.of("COLOPHON_BACKUP_DIR", "backups"));
    assertThat(countWhere(whole)).isEqualTo(books);
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> admin.get("{ backupStatus { lastSuccessAt } }").hasNonNull("lastSuccessAt"));

    ids.subList(0, 60).forEach(id -> admin.data("mutation { deleteBook(id: %s) }".formatted(id)));
    assertThat(admin.get("{ deletedBooks(limit: 100) { title } }")).hasSize(60);
    assertThat(admin.mutate("restoreBook(id: %s)".formatted(ids.get(0)))).isEqualTo("Book");
    assertThat(countWhere(whole)).isEqualTo(41);
    assertThat(server.output()).doesNotContain("OutOfMemoryError", "ERROR");
  }

  private static void startServer(Map<String, String> more) throws IOException {
    Map<String, String> settings = new HashMap<>(postgres.environment());
    settings.putAll(SETTINGS);
    settings.putAll(more);
    server = PackagedServer.start(folder, settings);
    admin = Client.at(server.url()).login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
    imports = new Imports(admin);
  }

  /** Each row starts with its SKU. */
  private static String rows(String header, int count, IntFunction<String> otherCells) {
    return IntStream.range(0, count)
        .mapToObj(n -> "S-" + n + "," + otherCells.apply(n))
        .collect(joining("\n", header + "\n", "\n"));
  }

  private static JsonNode importKeepingColumns(String csv) {
    return imports.run(BodyPublishers.ofString(csv), "otherColumns=keep");
  }

  private static Path export(String query) throws Exception {
    HttpResponse<Path> answer =
        HttpClient.newHttpClient()
            .send(
                admin.request("/api/export?" + query).build(),
                BodyHandlers.ofFile(Files.createTempFile(folder, "export", "")));
    assertThat(answer.statusCode()).isEqualTo(200);
    return answer.body();
  }

  private static int countWhere(String condition) throws SQLException {
    return Integer.parseInt(postgres.valueOf("select count(*) from book where " + condition));
  }
}
