package colophon.library;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.Packed;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReadersImportTest {
  private static final String FILE =
      """
      Title,Author,Pages,Exclusive Shelf,My Rating
      Emma,Jane Austen,999,read,4
      Unknown,Nobody Known,1,read,5
      Dune,Frank Herbert,,to-read,0
      """;

  @Inject Database database;
  private Imports catalogue;
  private JsonNode stocking;
  private Reader reader;

  @BeforeEach
  void start() {
    catalogue = Imports.intoEmptyCatalogue();
    stocking = catalogue.run("title,author\nEmma,Jane Austen\nDune,Frank Herbert\n");
    reader = Reader.create("READER");
  }

  @Test
  void itChangesNoBook() {
    JsonNode before = catalogue.books("title pages version");
    JsonNode trial = reader.importFile(FILE, "reviews=mine&dryRun=true");
    assertThat(reader.entries()).isEmpty();

    JsonNode job = reader.importFile(FILE, "reviews=mine");

    for (JsonNode result : List.of(trial, job)) {
      assertThat(Imports.outcome(result)).isEqualTo("DONE unchanged=2 rejected=1");
      assertThat(List.of(result.get("libraryEntries").asInt(), result.get("reviews").asInt()))
          .containsExactly(2, 1);
      assertThat(Imports.problems(result))
          .singleElement()
          .asString()
          .startsWith("3 Title: The catalogue has no book");
      assertThat(result.get("firstBooks")).isEmpty();
    }
    assertThat(catalogue.books("title pages version")).isEqualTo(before);
    assertThat(reader.entries())
        .containsExactlyInAnyOrder("Emma READ [] []", "Dune WANT_TO_READ [] []");
  }

  @Test
  void itHasSmallerLimits() throws IOException {
    assertThat(post("reviews=mine", FILE).statusCode()).isEqualTo(403);
    assertThat(reader.importFile("title\n" + "x\n".repeat(20_001), "").get("error").asText())
        .contains("at most 20000 rows");
    byte[] large = Packed.gzip(("title\n" + "x".repeat(10 << 20)).getBytes(StandardCharsets.UTF_8));
    assertThat(
            reader
                .imports()
                .run(BodyPublishers.ofByteArray(large), "library=mine")
                .get("error")
                .asText())
        .contains("over 10 MiB");
  }

  @Test
  void readersWaitForEachOtherButNoEditorWaitsForThem() {
    List<Reader> readers = List.of(reader, Reader.create("READER"), Reader.create("READER"));
    List<String> jobs = new ArrayList<>();
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              database.execute(Sql.of("select from book where title = 'Emma' for update"));
              readers.forEach(
                  one ->
                      jobs.add(
                          post(one, "library=mine", FILE)
                              .headers()
                              .firstValue("Location")
                              .orElseThrow()));

              assertThat(post("library=mine", FILE).statusCode()).isEqualTo(409);
              assertThat(Imports.outcome(catalogue.run("title\nUlysses\n")))
                  .isEqualTo("DONE created=1");
            });

    for (int index = 0; index < jobs.size(); index++) {
      assertThat(readers.get(index).imports().ended(jobs.get(index)).get("libraryEntries").asInt())
          .isEqualTo(2);
    }
  }

  @Test
  void onlyItsReaderReachesTheJobAndItGoesWithThem() {
    JsonNode job = reader.importFile(FILE, "");
    Client admin = catalogue.editor();
    Client other = Reader.create("READER").client();
    for (String id :
        List.of(
            job.get("id").asText(),
            reader.imports().undo(job, ", dryRun: true").get("id").asText())) {
      assertThat(admin.get("{ importJob(id: %s) { id } }".formatted(id)).isNull()).isTrue();
      assertThat(admin.get("{ importJobs { id } }").findValuesAsText("id")).doesNotContain(id);
      assertThat(admin.mutate("undoImport(id: %s)".formatted(id))).isEqualTo("NotFound");
      assertThat(admin.fetch("/api/imports/" + id).statusCode()).isEqualTo(404);
      assertThat(progress(admin, id)).contains("No import has this id");
      assertThat(other.error("{ importJob(id: %s) { id } }".formatted(id))).startsWith("FORBIDDEN");
      assertThat(other.fetch("/api/imports/" + id).statusCode()).isEqualTo(403);
      assertThat(progress(reader.client(), id)).contains("DONE");
    }
    assertThat(other.get("{ importJobs { id } }")).isEmpty();
    assertThat(reader.client().get("{ importJobs { id } }")).hasSize(2);

    admin.get("mutation { deleteUser(id: %s) }".formatted(reader.account().id()));
    assertThat(
            database.longs(
                Sql.of("select id from import_job where id = ?", job.get("id").asLong())))
        .isEmpty();
  }

  @Test
  void anUndoPutsEntriesBackAndSparesLaterWork() {
    String ulysses = catalogue.editor().addBook("title: \"Ulysses\"");
    reader.set(ulysses, "status: READING, notes: 'Mine'");
    JsonNode job = reader.importFile(FILE + "Ulysses,,,read,0\n", "reviews=mine");
    reader.set(catalogue.books("id").at("/0/id").asText(), "owned: true");

    JsonNode undo = reader.imports().undo(job, "");

    assertThat(List.of(undo.get("libraryEntries").asInt(), undo.get("reviews").asInt()))
        .containsExactly(2, 1);
    assertThat(Imports.problems(undo))
        .singleElement()
        .asString()
        .contains("\"Dune\"", "stays in your library");
    assertThat(reader.entries())
        .containsExactly("Dune WANT_TO_READ [] owned []", "Ulysses READING [] 'Mine' []");
    assertThat(reader.imports().undo(job, "").get("libraryEntries").asInt()).isZero();
  }

  @Test
  void undoingAnImportSparesAShelvedBookUnlessOnlyTheImportShelvedIt() {
    reader.set(catalogue.books("id").at("/0/id").asText(), "notes: 'secret'");
    Reader editor = Reader.create("EDITOR");
    JsonNode own = editor.importFile("title\nUlysses\n", "");

    assertThat(Imports.outcome(catalogue.undo(own, ""))).isEqualTo("DONE unchanged=1");
    assertThat(Imports.outcome(editor.imports().undo(own, ""))).isEqualTo("DONE deleted=1");
    assertThat(Imports.problems(catalogue.undo(stocking, "")))
        .singleElement()
        .asString()
        .endsWith("stays, because it is in use.");
    assertThat(catalogue.books("title").findValuesAsText("title")).containsExactly("Dune");
  }

  @Test
  void anExportHasGoodreadsColumnsAndReadsBackWhole() {
    Client admin = catalogue.editor();
    String odd =
        admin.addBook(
            "title: \"=1+1 (Sums, #2)\", author: \"Ann Lee, Jr.\", format: EBOOK, isbn:"
                + " \"9780060512750\"");
    admin.addBook("title: \"Twin\"");
    reader.set(admin.addBook("title: \"Twin\""), "");
    reader.set(
        odd,
        "status: PAUSED, shelves: ['a, b', 'read'], owned: true, currentPage: 0, notes: '- none"
            + " &amp; <b>x</b>', reads: [{}, {started: '2020'}, {finished: '2021-03-04'}]");
    reader
        .client()
        .mutate(
            "addReview(bookId: %s, input: {rating: 3.75, comment: '@you <i>', spoiler: true})"
                .formatted(odd));
    reader.account().review(catalogue.books("id").at("/1/id").asText(), 0.25);
    String file = export(reader);

    assertThat(file)
        .startsWith("\uFEFF\"Book Id\",\"Title\",\"Author\",\"Author l-f\",")
        .contains("\"'=1+1 (Sums, #2)\"", "\"2021/03/04\"");
    Reader heir = Reader.create("READER");
    assertThat(Imports.problems(heir.importFile(file, "reviews=mine"))).isEmpty();
    assertThat(export(heir).replaceAll("\"[0-9]\\.[0-9]+\",", ""))
        .isEqualTo(file.replaceAll("\"[0-9]\\.[0-9]+\",", ""));
    assertThat(heir.own("reviews { rating comment spoiler }"))
        .containsExactlyInAnyOrderElementsOf(reader.own("reviews { rating comment spoiler }"));

    List<String> entries = reader.entries();
    Client.emptyCatalogue();
    Reader editor = Reader.create("EDITOR");
    assertThat(Imports.outcome(editor.importFile(file, ""))).isEqualTo("DONE created=3");
    assertThat(editor.entries()).containsExactlyInAnyOrderElementsOf(entries);
  }

  private static String export(Reader whose) {
    return whose.client().fetch("/api/export?library=mine").asString();
  }

  private static String progress(Client caller, String id) {
    return caller
        .post(
            Client.JSON
                .valueToTree(
                    Map.of("query", "subscription { importProgress(id: " + id + ") { status } }"))
                .toString(),
            "Accept",
            "text/event-stream")
        .asString();
  }

  private HttpResponse<String> post(String options, String file) {
    return post(reader, options, file);
  }

  private static HttpResponse<String> post(Reader who, String options, String file) {
    return Client.http(
        who.client().request("/api/imports?" + options).POST(BodyPublishers.ofString(file)));
  }
}
