package colophon.importing;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Client;
import colophon.testing.Imports;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An import adds rows with COPY, and a mutation with INSERT. */
@QuarkusTest
class BulkWriteTest {
  private static final List<String> AWKWARD =
      List.of(
          "back\\slash\\",
          "a\ttab",
          "two\nlines\r\nand\rmore",
          "\"double\" and 'single', {braced}",
          "\\N",
          "\\t\\n\\101\\x41",
          "end\n\\.\nof data",
          "\\.",
          "NULL",
          "📚 Ærø 森");

  @Inject Database database;

  @Test
  void bothStoreTheSameRows() {
    Imports imports = Imports.intoEmptyCatalogue();
    for (String text : AWKWARD) {
      imports
          .editor()
          .get(
              """
              mutation($text: String!) { addBook(input: {title: $text, subtitle: $text, sortTitle: $text,
                description: $text, publisher: $text, genres: [$text, "Plain"], series: {name: $text, position: $text},
                author: $text, credits: [{name: "Second Name", role: TRANSLATOR}], priceCents: 0, published: "-0720"
              }) { __typename } }
              """,
              "text",
              text);
    }
    List<String> inserted = storedRows();
    assertThat(inserted).hasSize(AWKWARD.size() + 1);
    String export = imports.editor().fetch("/api/export?format=jsonl").asString();

    Client.emptyCatalogue();
    assertThat(Imports.outcome(imports.run(export))).isEqualTo("DONE created=" + AWKWARD.size());
    assertThat(storedRows()).containsExactlyElementsOf(inserted);
  }

  /** Every column but ids and times: a line for each book, and one for the words. */
  private List<String> storedRows() {
    return database.rows(
        Sql.of(
            """
            (select concat(
               to_jsonb(book) - 'id' - 'created_at' - 'updated_at',
               to_jsonb(book_search) - 'book_id',
               array(select (position, role, name) from credit join author on author.id = author_id
                     where credit.book_id = book.id order by position))
             from book join book_search on book_id = id order by id)
            union all select string_agg(word, ' ' order by word) from search_word
            """),
        row -> row.getString(1));
  }
}
