package colophon.importing.edits;

import static colophon.testing.Imports.outcome;
import static colophon.testing.Imports.problems;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Client;
import colophon.testing.ExportedSheet;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class EditableExportTest {

  private static final String ISBN = "9780141439587";

  @Inject Database database;

  private Imports imports;
  private Client editor;
  private String emma;
  private String kim;
  private ExportedSheet sheet;

  @BeforeEach
  void exportTwoBooks() {
    imports = Imports.intoEmptyCatalogue();
    editor = imports.editor();
    emma =
        editor.addBook(
            """
            title: "Ema", isbn: "%s", publisher: "John Murray", stock: 20, priceCents: 799, genres: ["Novel", "Romantic Comedy"], published: "1815-12-23",
            series: {name: "Works of Austen", position: "4"}, attributes: [{name: "Shelf", value: "by the window"}, {name: "Wear", value: "rather worn"}],
            credits: [{name: "Jane Austen"}, {name: "Hugh Thomson", role: ILLUSTRATOR}, {name: "Fiona Stafford", role: EDITOR}]
            """
                .formatted(ISBN));
    kim = editor.addBook("title: \"Kim\", author: \"Rudyard Kipling\", pages: 300");
    sheet = ExportedSheet.editable(editor);
  }

  @Test
  void appliesExactlyTheEditedCellsOnceEvenWithoutAHistory() {
    editor.mutate("adjustStock(changes: [{bookId: %s, delta: -2}])".formatted(emma));
    update(emma, "genres: ['Novel', 'Romantic Comedy', 'Satire'], pages: 474");
    database.execute(Sql.of("delete from revision"));
    sheet.set(
        0,
        "title",
        "Emma",
        "isbn",
        "9781555100001",
        "publisher",
        "",
        "genres",
        "Novel",
        "authors",
        "Jane Austen\nFiona Stafford");

    assertThat(run()).isEqualTo("DONE updated=1 unchanged=1");
    assertThat(run()).isEqualTo("DONE unchanged=2");
    assertThat(imports.books("title isbn publisher stock pages genres credits { role }").get(0))
        .isEqualTo(
            Client.quoted(
                """
                {'title': 'Emma', 'isbn': '9781555100001', 'publisher': null, 'stock': 18, 'pages': 474, 'genres': ['Novel', 'Satire'],
                 'credits': [{'role': 'AUTHOR'}, {'role': 'EDITOR'}]}
                """));
  }

  @Test
  void aCellThatTheCatalogueChangedTooIsAProblemAndTheRestIsApplied() {
    update(
        emma,
        "publisher: 'Penguin Books', stock: 7, attributes: [{name: 'Shelf', value: 'in the"
            + " cellar'}, {name: 'Wear', value: 'rather worn'}]");
    sheet.set(
        0,
        "publisher",
        "Vintage",
        "stock",
        "25",
        "attributes",
        "Shelf: in the attic\nWear: as new",
        "pages",
        "1");

    assertThat(problems(imports.run(sheet.toString())))
        .map(line -> line.split(":", -1)[0])
        .containsExactly("2 publisher", "2 stock", "2 attributes");
    assertThat(imports.books("publisher stock pages attributes { value }").get(0))
        .isEqualTo(
            Client.quoted(
                "{'publisher': 'Penguin Books', 'stock': 7, 'pages': 1, 'attributes': [{'value':"
                    + " 'in the cellar'}, {'value': 'as new'}]}"));
  }

  @Test
  void removedColumnsAndRowsChangeNothingAndANewRowIsMatchedAsUsual() {
    sheet.rows.set(1, new HashMap<>(Map.of("title", "Mort", "priceCents", "600")));
    sheet.set(0, "priceCents", "899").keepOnly("title", "priceCents", "colophonBase");

    assertThat(run()).isEqualTo("DONE created=1 updated=1");
    assertThat(run()).isEqualTo("DONE unchanged=2");
    assertThat(imports.books("priceDisplay publisher").findValuesAsText("priceDisplay"))
        .containsExactly("$8.99", "null", "$6.00");
    assertThat(imports.books("publisher").at("/0/publisher").asText()).isEqualTo("John Murray");
  }

  @Test
  void aCopiedRowNeverOverwritesItsOriginal() {
    sheet.rows.add(0, new HashMap<>(sheet.rows.get(0)));
    sheet.set(0, "title", "Persuasion");
    assertThat(problems(imports.run(sheet.toString())))
        .singleElement()
        .asString()
        .contains("Several rows are tied to \"Ema\"");

    sheet.set(0, "colophonBase", "");
    assertThat(problems(imports.run(sheet.toString())))
        .singleElement()
        .asString()
        .contains("only filled empty fields");
    sheet.set(0, "isbn", "");

    assertThat(run()).isEqualTo("DONE created=1 unchanged=2");
    assertThat(imports.books("title").findValuesAsText("title"))
        .containsExactly("Ema", "Kim", "Persuasion");
  }

  @Test
  void aBookThatIsGoneOrHasOnlyTheSameIdIsAProblem() {
    editor.mutate("mergeBooks(duplicateId: %s, intoId: %s)".formatted(emma, kim));
    database.execute(Sql.of("update book set created_at = now()"));
    sheet.set(0, "pages", "1").set(1, "pages", "2");

    assertThat(problems(imports.run(sheet.toString())))
        .satisfiesExactly(
            merged -> assertThat(merged).contains("merged into \"Kim\""),
            other -> assertThat(other).contains("newer than a backup"));
    assertThat(imports.books("pages").findValuesAsText("pages")).containsExactly("300");
  }

  @Test
  void aRowOfAnotherCatalogueOrWithADamagedTieNeverMatchesById() {
    database.execute(Sql.of("update catalogue set id = id # 1"));
    sheet
        .set(1, "title", "Stalky")
        .set(0, "colophonBase", sheet.rows.get(0).get("colophonBase").substring(0, 60));

    assertThat(outcome(imports.run(sheet.toString()))).isEqualTo("DONE created=1 rejected=1");
    assertThat(imports.books("title").findValuesAsText("title"))
        .containsExactly("Ema", "Kim", "Stalky");
  }

  @Test
  void twoBooksSwapTheirIsbnsAndAnUndoSwapsThemBack() {
    update(kim, "isbn: '9781555100001'");
    JsonNode before = imports.books("isbn credits { author { name } }");
    sheet =
        ExportedSheet.editable(editor)
            .set(0, "isbn", "9781555100001")
            .set(1, "isbn", ISBN, "authors", "A New Name");

    JsonNode job = imports.run(sheet.toString());
    assertThat(imports.books("isbn").findValuesAsText("isbn"))
        .containsExactly("9781555100001", ISBN);
    imports.undo(job, "");

    assertThat(imports.books("isbn credits { author { name } }")).isEqualTo(before);
    assertThat(editor.get("{ authors(name: \"New Name\") { id } }")).isEmpty();
  }

  @Test
  void aPlainExportSaysWhenAnEditableOneIsNeeded() {
    sheet = new ExportedSheet(editor.fetch("/api/export").asString()).set(1, "title", "Kimm");
    editor.mutate("adjustStock(changes: [{bookId: %s, delta: -2}])".formatted(emma));

    assertThat(problems(imports.run(sheet.toString())))
        .hasSize(2)
        .allMatch(line -> line.contains("editable=true"));
  }

  @Test
  void anExportIsUnderstoodWithFewColumns() {
    imports.run(
        """
        title,authors,roles,priceCents,currency
        Alice,\"Lewis Carroll
        John Tenniel\",\"AUTHOR
        ILLUSTRATOR\",799,GBP
        """);

    assertThat(imports.books("priceDisplay credits { role }").get(0))
        .isEqualTo(
            Client.quoted(
                "{'priceDisplay': '£7.99', 'credits': [{'role': 'AUTHOR'}, {'role':"
                    + " 'ILLUSTRATOR'}]}"));
  }

  /**
   * The sheet and the catalogue each change cells at random. The catalogue wins wherever it has
   * changed one.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void followsThePlainRuleAndItsDryRunSaysTheSame(int seed) {
    Random random = new Random(seed);
    List<String> fields = List.of("subtitle", "publisher", "edition", "volume", "description");
    List<String> values = List.of("", "7", "a longer value", "another long value");
    Map<String, String> expected = new HashMap<>();
    for (String field : fields) {
      String exported = sheet.rows.get(0).get(field);
      String typed = random.nextBoolean() ? exported : values.get(random.nextInt(4));
      String stored = random.nextBoolean() ? exported : values.get(random.nextInt(4));
      sheet.set(0, field, typed);
      update(emma, "%s: '%s'".formatted(field, stored));
      expected.put(field, stored.equals(exported) ? typed : stored);
    }

    JsonNode preview =
        imports.changes(imports.run(BodyPublishers.ofString(sheet.toString()), "dryRun=true"));

    assertThat(imports.changes(imports.run(sheet.toString()))).isEqualTo(preview);
    JsonNode book = imports.books(String.join(" ", fields)).get(0);
    fields.forEach(
        field -> assertThat(book.get(field).asText("")).as(field).isEqualTo(expected.get(field)));
  }

  /** The outcome of an import that must have no problem. */
  private String run() {
    JsonNode job = imports.run(sheet.toString());
    assertThat(problems(job)).isEmpty();
    return outcome(job);
  }

  private void update(String id, String fields) {
    assertThat(editor.mutate("updateBook(id: %s, input: {%s})".formatted(id, fields)))
        .isEqualTo("Book");
  }

  @Test
  void aSecondImportDoesNotReverseASaleThatLedBackToTheExportedStock() {
    sheet.set(0, "stock", "22");
    assertThat(run()).isEqualTo("DONE updated=1 unchanged=1");
    editor.mutate("adjustStock(changes: [{bookId: %s, delta: -2}])".formatted(emma));

    assertThat(run()).isEqualTo("DONE unchanged=2");
    assertThat(imports.books("stock").at("/0/stock").asInt()).isEqualTo(20);
  }

  @Test
  void aRowWhoseIdAndBaseDisagreeIsRejected() {
    sheet.set(0, "colophonId", kim, "title", "Kim");

    JsonNode job = imports.run(sheet.toString());
    assertThat(problems(job)).singleElement().asString().contains("belong to different books");
    assertThat(outcome(job)).isEqualTo("DONE unchanged=1 rejected=1");
  }
}
