package colophon.jobs.undo;

import static colophon.testing.Imports.outcome;
import static colophon.testing.Imports.problems;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class UndoTest {
  private static final String FILE =
      """
      title,author,isbn,price,pages
      Emma,A Lady,9780141439587,0.79,474
      Kim,Rudyard Kipling,,5.00,
      Mort,Terry Pratchett,,6.00,
      """;
  private static final String FIELDS = "title priceCents pages author { name }";

  @Inject Database database;

  private Imports imports;
  private Client editor;
  private String emma;

  @BeforeEach
  void addEmma() {
    imports = Imports.intoEmptyCatalogue();
    editor = imports.editor();
    emma =
        editor.addBook(
            "title: \"Emma\", author: \"Jane Austen\", isbn: \"9780141439587\", priceCents: 799");
  }

  @Test
  void putsTheCatalogueBackAndIsHarmlessTwice() {
    JsonNode before = imports.books(FIELDS);
    JsonNode job = imports.run(BodyPublishers.ofString(FILE), "fileName=prices.csv");
    JsonNode imported = imports.books(FIELDS);

    assertThat(outcome(imports.undo(job, ", dryRun: true"))).isEqualTo("DONE updated=1 deleted=2");
    assertThat(imports.books(FIELDS)).isEqualTo(imported);

    assertThat(outcome(imports.undo(job, ""))).isEqualTo("DONE updated=1 deleted=2");
    assertThat(imports.books(FIELDS)).isEqualTo(before);
    assertThat(editor.get("{ authors { name } }").findValuesAsText("name"))
        .containsExactly("Jane Austen");
    assertThat(editor.get("{ importJobs(limit: 1) { user { email } undoes { fileName } } }"))
        .isEqualTo(
            Client.quoted(
                "[{'user': {'email': 'admin@example.org'}, 'undoes': {'fileName':"
                    + " 'prices.csv'}}]"));

    update(emma, "priceCents: 79");
    assertThat(outcome(imports.undo(job, ""))).isEqualTo("DONE unchanged=1");
    assertThat(imports.books("priceCents").findValuesAsText("priceCents")).containsExactly("79");
  }

  @Test
  void keepsAFieldThatWasChangedAgain() {
    JsonNode job = imports.run(FILE);
    update(emma, "priceCents: 899");

    assertThat(problems(imports.undo(job, "")))
        .singleElement()
        .asString()
        .contains("\"Emma\"", "keeps its priceCents");

    assertThat(imports.books(FIELDS))
        .isEqualTo(
            Client.quoted(
                "[{'title': 'Emma', 'priceCents': 899, 'pages': null, 'author': {'name': 'Jane"
                    + " Austen'}}]"));
  }

  @Test
  void keepsBooksThatWereEditedSoldMergedOrReviewed() {
    JsonNode job =
        imports.run(
            "title,author,stock\nA,Al Ash,1\nB,Al Ash,1\nC,Al Ash,1\nD,Al Ash,1\nDD,Bo Beech,1\n");
    List<String> ids = imports.books("id").findValuesAsText("id");
    update(ids.get(0), "pages: 5");
    editor.mutate("adjustStock(changes: [{bookId: %s, delta: -1}])".formatted(ids.get(1)));
    editor.mutate(
        "mergeBooks(duplicateId: %s, intoId: %s)"
            .formatted(editor.addBook("title: \"C\""), ids.get(2)));
    Account.create("READER").review(ids.get(3), 5);

    JsonNode undo = imports.undo(job, "");

    assertThat(outcome(undo)).isEqualTo("DONE deleted=1 unchanged=4");
    assertThat(problems(undo)).hasSize(4).allMatch(problem -> problem.contains("stays"));
    assertThat(imports.books("title").findValuesAsText("title"))
        .containsExactly("A", "B", "C", "D", "Emma");
    assertThat(editor.get("{ authors { name } }").findValuesAsText("name"))
        .containsExactlyInAnyOrder("Al Ash", "Jane Austen");
  }

  @Test
  void twoImportsCanBeUndoneNewestFirst() {
    JsonNode before = imports.books(FIELDS);
    JsonNode first = imports.run(FILE);
    JsonNode second = imports.run(FILE.replace("5.00", "7.00").replace("0.79", "1.79"));

    imports.undo(second, "");

    assertThat(problems(imports.undo(first, ""))).isEmpty();
    assertThat(imports.books(FIELDS)).isEqualTo(before);
  }

  @Test
  void removesTheImportsReviewsOnlyForTheImporter() {
    JsonNode job =
        imports.run(
            BodyPublishers.ofString(
                "title,author,my rating\nEmma,Jane Austen,5\nKim,Rudyard Kipling,4\n"),
            "reviews=mine");

    new Imports(Account.create("EDITOR").client()).undo(job, "");
    assertThat(imports.books("reviewCount").findValuesAsText("reviewCount"))
        .containsExactly("1", "1");

    imports.undo(job, "");
    assertThat(imports.books("title reviewCount"))
        .isEqualTo(Client.quoted("[{'title': 'Emma', 'reviewCount': 0}]"));
  }

  @Test
  void goesThroughSeveralBatches() {
    JsonNode job =
        imports.run(
            IntStream.range(0, 1100)
                .mapToObj(row -> "Book " + row + ",Al Ash\n")
                .collect(Collectors.joining("", "title,author\n", "")));

    assertThat(outcome(imports.undo(job, ""))).isEqualTo("DONE deleted=1100");
    assertThat(imports.total("booksConnection")).isOne();
  }

  @Test
  void refusesJobsThatCannotBeUndone() {
    JsonNode dryRun = imports.run(BodyPublishers.ofString(FILE), "dryRun=true");
    JsonNode undo = imports.undo(imports.run(FILE), "");
    JsonNode beforeHistory = imports.run(FILE);
    database.execute(
        Sql.of(
            "update import_job set undoable = default where id = ?",
            beforeHistory.get("id").asLong()));

    for (JsonNode job : List.of(dryRun, undo, beforeHistory)) {
      assertThat(editor.mutate("undoImport(id: %s)".formatted(job.get("id"))))
          .isEqualTo("Conflict");
    }
    assertThat(editor.mutate("undoImport(id: 0)")).isEqualTo("NotFound");
  }

  @Test
  void takesBackOneAttributeAndKeepsAnother() {
    update(emma, "attributes: [{name: 'Shelf', value: 'A1'}]");
    JsonNode job =
        imports.run(
            BodyPublishers.ofString("isbn,Shelf\n9780141439587,Z9\n"), "column=Shelf:attribute");
    update(emma, "attributes: [{name: 'Shelf', value: 'Z9'}, {name: 'Condition', value: 'Fine'}]");
    String undoneBy = "{ importJob(id: %s) { undoneBy { id } } }".formatted(job.get("id"));
    imports.undo(job, ", dryRun: true");
    assertThat(editor.get(undoneBy).get("undoneBy").isNull()).isTrue();

    JsonNode undo = imports.undo(job, "");

    assertThat(problems(undo)).isEmpty();
    assertThat(imports.books("attributes { value }").findValuesAsText("value"))
        .containsExactly("A1", "Fine");
    assertThat(editor.get(undoneBy).at("/undoneBy/id")).isEqualTo(undo.get("id"));
  }

  @Test
  void keepsTheCurrencyOfACostThatWasSetLater() {
    JsonNode job = imports.run("isbn,price,currency\n9780141439587,9.00,EUR\n");
    update(emma, "costCents: 400");

    assertThat(problems(imports.undo(job, ""))).hasSize(2);
    assertThat(imports.books("priceCents costCents currency"))
        .isEqualTo(Client.quoted("[{'priceCents': 900, 'costCents': 400, 'currency': 'EUR'}]"));
  }

  @Test
  void removesALibraryEntryWhoseBookHasBeenToTheTrash() {
    JsonNode job =
        imports.run(
            BodyPublishers.ofString("title,author,status\nEmma,Jane Austen,read\n"),
            "library=mine");
    editor.get("mutation { deleteBook(id: %s) }".formatted(emma));
    editor.mutate("restoreBook(id: %s)".formatted(emma));
    assertThat(imports.books("myEntry { status }").findValuesAsText("status"))
        .containsExactly("READ");

    imports.undo(job, "");

    assertThat(imports.books("myEntry { status }").findValues("status")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void undoingAThenTheLaterBThenAEndsAtTheOriginal(int seed) {
    String fields =
        "title priceCents costCents currency pages genres credits { author { name } } attributes {"
            + " name value } identifiers { value }";
    JsonNode before = imports.books(fields);
    Random random = new Random(seed);
    JsonNode first = importAtRandom(random);
    JsonNode second = importAtRandom(random);

    Stream.of(first, second, first).forEach(job -> imports.undo(job, ""));

    assertThat(imports.books(fields)).isEqualTo(before);
  }

  @Test
  void undoingAllFromTheNewestEndsAtTheOriginalWhateverWasUndoneBefore() {
    update(emma, "genres: ['g', 'h']");
    List<JsonNode> jobs =
        Stream.of("i;g", "j", "i; g")
            .map(genres -> imports.run("isbn,genres\n9780141439587," + genres))
            .toList();

    Stream.of(1, 0, 2, 2, 1, 0).forEach(index -> imports.undo(jobs.get(index), ""));

    assertThat(imports.books("genres").at("/0/genres").valueStream().map(JsonNode::asText))
        .containsExactlyInAnyOrder("g", "h");
  }

  @Test
  void saysThatABookInTheTrashWasLeft() {
    JsonNode job = imports.run(FILE);
    editor.get("mutation { deleteBook(id: %s) }".formatted(emma));

    assertThat(problems(imports.undo(job, "")))
        .singleElement()
        .asString()
        .contains("\"Emma\" is in the trash");
  }

  private JsonNode importAtRandom(Random random) {
    List<List<String>> choices =
        List.of(
            List.of("Jane Austen", "A Lady", "A Lady; Bo Beech"),
            List.of("", "1.00", "2.00"),
            List.of("", "0.50"),
            List.of("", "100", "200"),
            List.of("", "Crime", "Sea; Crime"),
            List.of("", "A1", "B2"),
            List.of("", "Fine", "Worn"));
    StringBuilder file =
        new StringBuilder("title,isbn,author,price,cost,pages,genres,Shelf mark,Wear\n");
    for (String book : List.of("Emma,9780141439587", "Kim,9781555100001", "Mort,9781555100018")) {
      file.append(book);
      choices.forEach(values -> file.append(',').append(values.get(random.nextInt(values.size()))));
      file.append('\n');
    }
    return imports.run(BodyPublishers.ofString(file.toString()), "otherColumns=keep");
  }

  private void update(String id, String fields) {
    assertThat(editor.mutate("updateBook(id: %s, input: {%s})".formatted(id, fields)))
        .isEqualTo("Book");
  }
}
