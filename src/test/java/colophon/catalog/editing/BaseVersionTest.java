package colophon.catalog.editing;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.Together;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several editors work on one book, each from the version that they last read. */
@QuarkusTest
class BaseVersionTest {

  @Inject Database database;

  private Imports imports;
  private Client editor;
  private String id;

  @BeforeEach
  void addEmma() {
    imports = Imports.intoEmptyCatalogue();
    editor = imports.editor();
    id =
        editor.addBook(
            "title: \"Emma\", author: \"Jane Austen\", priceCents: 799, stock: 5, genres:"
                + " [\"Novel\"], attributes: [{name: \"Shelf\", value: \"A1\"}]");
  }

  @Test
  void editorsWhoAddItemsAtOnceAllKeepThem() {
    String patch =
        "title: 'Emma', genres: ['Novel', 'G%1$d'], credits: [{name: 'Jane Austen'}, {name:"
            + " 'N%1$d'}], attributes: [{name: 'Shelf', value: 'A1'}, {name: 'A%1$d', value: 'x'}]";

    assertThat(Together.run(4, number -> update(patch.formatted(number), 1))).containsOnly("Book");

    JsonNode book = imports.books("genres credits { author { name } } attributes { name }").get(0);
    assertThat(book.get("genres")).hasSize(5);
    assertThat(book.findValuesAsText("name"))
        .containsExactlyInAnyOrder(
            "Jane Austen", "N0", "N1", "N2", "N3", "Shelf", "A0", "A1", "A2", "A3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          title: 'One'                                  | title: 'Two', pages: 9                        | title
          attributes: [{name: 'Shelf', value: 'B'}]     | attributes: [{name: 'Shelf', value: 'C'}]     | attributes.Shelf
          attributes: []                                | attributes: [{name: 'Shelf', value: 'C'}]     | attributes.Shelf
          currency: 'EUR'                               | priceCents: 899                               | priceCents
          costCents: 400                                | currency: 'EUR'                               | currency
          series: {name: 'One'}                         | series: {name: 'Two', position: '2'}          | series
          stock: 4                                      | stock: 9                                      | stock
          stock: 4                                      | stock: 4                                      | stock
          """)
  void aClashIsNamedAndStoresNothing(String first, String second, String field) {
    update(first, 1);

    assertThat(update(second, 1)).isEqualTo("Conflict[\"" + field + "\"]");
    assertThat(imports.books("version").at("/0/version").asInt()).isEqualTo(2);
  }

  @Test
  void aSaleOrARenamedAuthorIsNoClash() {
    editor.mutate("adjustStock(changes: [{bookId: %s, delta: -1}])".formatted(id));
    String author = imports.books("author { id }").findValue("id").asText();
    editor.mutate("updateAuthor(id: %s, input: {name: 'A Lady'})".formatted(author));

    assertThat(update("stock: 5, pages: 474, credits: [{authorId: %s}]".formatted(author), 1))
        .isEqualTo("Book");
    assertThat(imports.books("stock pages author { name }"))
        .isEqualTo(Client.quoted("[{'stock': 4, 'pages': 474, 'author': {'name': 'A Lady'}}]"));
  }

  @Test
  void aBaseThatTheHistoryDoesNotReachIsAConflict() {
    update("pages: 1", 1);
    update("pages: 2", 2);
    database.execute(
        Sql.of("delete from revision where book_id = ? and version < 3", Long.parseLong(id)));

    assertThat(List.of(0, 1, 4))
        .allMatch(version -> update("edition: 'x'", version).equals("Conflict[]"));
    assertThat(update("edition: 'x'", 2)).isEqualTo("Book");
  }

  @Test
  void theVersionOfAMergedBookDoesNotReachTheSurvivor() {
    String survivor = editor.addBook("title: \"Emma\"");
    editor.mutate("mergeBooks(duplicateId: %s, intoId: %s)".formatted(id, survivor));

    assertThat(update("title: 'Other'", 1)).isEqualTo("Conflict[]");
    assertThat(editor.error("mutation { deleteBook(id: %s, baseVersion: 1) }".formatted(id)))
        .startsWith("CONFLICT: This was merged into \"Emma\"");
    assertThat(editor.mutate("updateBook(id: %s, input: {pages: 1})".formatted(id)))
        .isEqualTo("Book");
  }

  @Test
  void aDeletionSparesAColleaguesChangeButNotASale() {
    update("pages: 1", 1);
    editor.mutate("adjustStock(changes: [{bookId: %s, delta: -1}])".formatted(id));

    assertThat(editor.error("mutation { deleteBook(id: %s, baseVersion: 1) }".formatted(id)))
        .startsWith("CONFLICT");
    assertThat(
            editor.get("mutation { deleteBook(id: %s, baseVersion: 2) }".formatted(id)).asBoolean())
        .isTrue();
  }

  private String update(String fields, int baseVersion) {
    JsonNode result =
        editor.mutate(
            "updateBook(id: %s, input: {%s}, baseVersion: %d)".formatted(id, fields, baseVersion),
            "... on Conflict { fields }");
    return result.get("__typename").asText() + result.path("fields");
  }
}
