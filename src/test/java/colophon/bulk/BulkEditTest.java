package colophon.bulk;

import static colophon.testing.Imports.outcome;
import static colophon.testing.Imports.problems;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.jobs.running.JobChanges;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class BulkEditTest {

  private static final String FIELDS =
      "id title priceCents publisher genres series { name position } attributes { name value }"
          + " credits { author { name } } reviewCount";

  @Inject Database database;
  @Inject JobChanges changes;

  private Imports imports;
  private Client editor;
  private String emma;

  @BeforeEach
  void addBooks() {
    imports = Imports.intoEmptyCatalogue();
    editor = imports.editor();
    emma =
        editor.addBook(
            """
            title: "Emma", isbn: "9780141439587", publisher: "Quay", priceCents: 105, genres: ["SF", "Novel"], series: {name: "Old", position: "2"},
            attributes: [{name: "Shelf", value: "A"}, {name: "Wear", value: "B"}]
            """);
    editor.addBook("title: \"Kim\", publisher: \"Quay\", genres: [\"sf\"]");
    editor.addBook("title: \"Mort\", publisher: \"Pier\", priceCents: 100");
  }

  @Test
  void itsDryRunListsWhatItThenDoesAndAnUndoTakesThatBack() {
    String edit =
        """
        set: {publisher: null, credits: [{name: 'Al Ash'}]}, removeGenres: ['SF'], addGenres: ['Science Fiction'], seriesName: 'New', pricePercent: 10,
        setAttributes: [{name: 'shelf', value: 'C'}], removeAttributes: ['WEAR']
        """;
    JsonNode before = imports.books(FIELDS);
    JsonNode preview = imports.changes(run("filter: {publisher: 'Quay'}", edit, true));
    assertThat(imports.books(FIELDS)).isEqualTo(before);
    assertThat(imports.total("authorsConnection")).isZero();

    JsonNode job = run("filter: {publisher: 'Quay'}", edit, false);

    assertThat(outcome(job) + job.get("kind")).isEqualTo("DONE updated=2\"BULK_EDIT\"");
    assertThat(imports.changes(job)).isEqualTo(preview);
    assertThat(preview.get("fieldCounts"))
        .contains(
            Client.quoted("{'field': 'priceCents', 'count': 1}"),
            Client.quoted("{'field': 'genres', 'count': 2}"));
    assertThat(
            imports
                .books(
                    "priceCents publisher genres series { name position } attributes { name value }"
                        + " author { name }")
                .get(0))
        .isEqualTo(
            Client.quoted(
                """
                {'priceCents': 116, 'publisher': null, 'genres': ['Science Fiction', 'Novel'], 'series': {'name': 'New', 'position': '2'},
                 'attributes': [{'name': 'Shelf', 'value': 'C'}], 'author': {'name': 'Al Ash'}}
                """));
    imports.undo(job, "");
    assertThat(imports.books(FIELDS)).isEqualTo(before);
  }

  @Test
  void deletedBooksComeBackByAnUndoUnlessTheirIsbnIsTaken() {
    Account.create("READER").review(emma, 4);
    JsonNode before = imports.books(FIELDS);
    JsonNode job = run("all: true", "delete: true", false);
    assertThat(outcome(job)).isEqualTo("DONE deleted=3");
    String other = editor.addBook("title: \"Other\", isbn: \"9780141439587\"");

    assertThat(problems(imports.undo(job, "")))
        .singleElement()
        .asString()
        .contains("\"Emma\" stays in the trash");
    editor.get("mutation { deleteBook(id: %s) }".formatted(other));
    imports.undo(job, "");

    assertThat(imports.books(FIELDS)).isEqualTo(before);
  }

  @Test
  void itGoesThroughSeveralBatchesOfBooksThatStopMatching() {
    imports.run(
        IntStream.range(0, 1_100)
            .mapToObj(row -> "Almanac " + row + ",Quay\n")
            .collect(Collectors.joining("", "title,publisher\n", "")));

    assertThat(
            outcome(
                run(
                    "term: 'almanac', filter: {publisher: 'Quay'}",
                    "set: {publisher: 'Pier'}",
                    false)))
        .isEqualTo("DONE updated=1100");
    assertThat(outcome(run("filter: {ids: []}", "delete: true", false))).isEqualTo("DONE");
    assertThat(outcome(run("filter: {ids: [%s]}".formatted(emma), "pricePercent: 1e12", false)))
        .isEqualTo("DONE rejected=1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          term: ' '              | pricePercent: 1                       | books
          filter: {genres: []}   | delete: true                          | books
          all: true              | addGenres: []                         | edit
          all: true              | set: {isbn: null}                     | set.isbn
          all: true              | set: {identifiers: []}                | set.identifiers
          all: true              | set: {stock: 1}                       | set.stock
          all: true              | set: {title: null}                    | set.title
          all: true              | pricePercent: -101                    | pricePercent
          all: true              | pricePercent: 1, set: {priceCents: 1} | pricePercent
          all: true              | delete: true, addGenres: ['a']        | delete
          """)
  void refusesWhatCannotBeMeant(String books, String edit, String field) {
    assertThat(
            editor
                .mutate(
                    "editBooks(books: {%s}, edit: {%s})".formatted(books, edit),
                    "... on ValidationError { field }")
                .get("field")
                .asText())
        .isEqualTo(field);
  }

  @Test
  void aRepeatedRequestRaisesThePricesOnceAndADryRunsChangesExpire() {
    String call =
        "editBooks(books: {all: true}, edit: {pricePercent: 100}, idempotencyKey: '%s')"
            .formatted(UUID.randomUUID());
    JsonNode job = editor.mutate(call, "... on ImportJob { id }");
    assertThat(editor.mutate(call, "... on ImportJob { id }")).isEqualTo(job);
    imports.ended("/api/imports/" + job.get("id").asText());
    JsonNode dryRun = run("all: true", "pricePercent: 1", true);
    database.execute(
        Sql.of(
            "update import_job set started_at = now() - interval '8 days' where id >= ?",
            job.get("id").asLong()));

    changes.removeExpired();

    assertThat(imports.books("priceCents").findValuesAsText("priceCents"))
        .containsExactly("210", "null", "200");
    assertThat(imports.changes(job).get("changes")).hasSize(2);
    assertThat(imports.changes(dryRun).get("changes")).isEmpty();
  }

  private JsonNode run(String books, String edit, boolean dryRun) {
    JsonNode job =
        editor.mutate(
            "editBooks(books: {%s}, edit: {%s}, dryRun: %s)".formatted(books, edit, dryRun),
            "... on ImportJob { id }");
    assertThat(job.has("id")).as("%s", job).isTrue();
    return imports.ended("/api/imports/" + job.get("id").asText());
  }
}
