package colophon.importing;

import static colophon.testing.Imports.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A merge lasts: importing the file from before it changes nothing. */
@QuarkusTest
class ImportAfterMergeTest {

  private Imports imports;
  private Client editor;

  @BeforeEach
  void emptyTheCatalogue() {
    imports = Imports.intoEmptyCatalogue();
    editor = imports.editor();
  }

  @Test
  void aMergedAuthorsNameGoesOnMatching() {
    String file =
        """
        title,author,isbn
        Sand One,Sara Chand,9781555100001
        Sand Two,S. A. Chand,9781555100018
        Sand Three,S. A. Chand,
        """;
    imports.run(file);
    String survivor = authorId("Sara Chand");

    editor.get(
        "mutation { mergeAuthors(duplicateId: %s, intoId: %s) { __typename } }"
            .formatted(authorId("S. A. Chand"), survivor));

    assertThat(outcome(imports.run(file))).isEqualTo("DONE unchanged=3");
    editor.addBook("title: \"Sand Four\", author: \"SA Chand\"");
    assertThat(editor.get("{ authors { name otherNames bookCount } }"))
        .isEqualTo(
            Client.quoted(
                "[{'name': 'Sara Chand', 'otherNames': ['S. A. Chand'], 'bookCount': 4}]"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"9781555100001,9781555100018", "9781555100001,", ",9781555100018", ","})
  void aMergedBooksRowGoesOnMatching(String isbns) {
    String file =
        """
        title,author,isbn,publisher,genres,price,stock
        Night Ferry,Ann Lee,%s,Harbour,Crime,7.99,2
        The Night Boat,Bob Roy,%s,Quay,Sea,5.50,1
        """
            .formatted((Object[]) isbns.split(",", -1));
    imports.run(file);
    String export = editor.fetch("/api/export").asString();
    List<String> ids = imports.books("id title").findValuesAsText("id");
    editor.get(
        "mutation { mergeBooks(duplicateId: %s, intoId: %s) { __typename } }"
            .formatted(ids.get(0), ids.get(1)));
    JsonNode merged = imports.books("version title isbn genres credits { author { name } }");

    assertThat(outcome(imports.run(file))).isEqualTo("DONE unchanged=2");
    assertThat(outcome(imports.run(export))).isEqualTo("DONE unchanged=2");
    assertThat(imports.books("version title isbn genres credits { author { name } }"))
        .isEqualTo(merged);
  }

  @Test
  void newValuesStillReachTheSurvivorByTheOldIsbn() {
    String survivor = editor.addBook("title: \"Emma\", isbn: \"9781555100001\", stock: 2");
    String duplicate = editor.addBook("title: \"Emma!\", isbn: \"9781555100018\", stock: 1");
    editor.get(
        "mutation { mergeBooks(duplicateId: %s, intoId: %s) { __typename } }"
            .formatted(duplicate, survivor));
    String query = "{ bookByIsbn(isbn: \"9781555100018\") { ... on Book { isbn stock } } }";

    for (int stock : List.of(5, 1)) {
      imports.run("isbn,stock\n9781555100018," + stock);
      assertThat(editor.get(query))
          .isEqualTo(Client.quoted("{'isbn': '9781555100001', 'stock': " + stock + "}"));
    }
  }

  private String authorId(String name) {
    return editor
        .get("{ authors { id name } }")
        .valueStream()
        .filter(author -> author.get("name").asText().equals(name))
        .findFirst()
        .orElseThrow()
        .get("id")
        .asText();
  }
}
