package colophon.history;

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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TrashTest {
  private static final String ISBN = "isbn: \"9780141439587\"";
  private static final String SKU = "identifiers: [{scheme: \"sku\", value: \"E-1\"}]";
  private static final String FIELDS =
      "id createdAt isbn identifiers { value } credits { role author { name } } reviewCount"
          + " averageRating reviews { id rating user { id } }";

  @Inject Database database;
  @Inject Trash trash;

  private Imports imports;
  private Client editor;
  private String id;

  @BeforeEach
  void addEmma() {
    imports = Imports.intoEmptyCatalogue();
    editor = imports.editor();
    id = editor.addBook("title: \"Emma\", author: \"Jane Austen\", " + ISBN + SKU);
  }

  @Test
  void aBookLeavesAtOnceAndComesBackWhole() {
    Account.create("READER").review(id, 4);
    JsonNode before = imports.books(FIELDS);

    delete(editor, id);

    assertThat(imports.total("booksConnection")).isZero();
    assertThat(editor.get("{ search(term: \"emma\") { __typename } }")).isEmpty();
    assertThat(editor.get("{ deletedBooks { title isbn deletedBy { email } } }"))
        .isEqualTo(
            Client.quoted(
                "[{'title': 'Emma', 'isbn': '9780141439587', 'deletedBy': {'email':"
                    + " 'admin@example.org'}}]"));

    assertThat(restore()).isEqualTo("Book");

    assertThat(imports.books(FIELDS)).isEqualTo(before);
    assertThat(editor.get("{ search(term: \"emma\") { __typename } }")).hasSize(1);
    assertThat(imports.books("history { version }").findValuesAsText("version"))
        .containsExactly("2", "1");
    assertThat(editor.get("{ deletedBooks { id } }")).isEmpty();
    assertThat(restore()).isEqualTo("NotFound");
  }

  @Test
  void itsIsbnAndSkuAreFreeAndItWaitsUntilTheyAreFreeAgain() {
    delete(editor, id);

    for (String key : List.of(ISBN, SKU)) {
      String other = editor.addBook("title: \"Other\", " + key);
      assertThat(restore()).isEqualTo("Conflict");
      delete(editor, other);
    }

    assertThat(restore()).isEqualTo("Book");
  }

  @Test
  void itFollowsAnAuthorWhoWasMerged() {
    String author = authorId();
    delete(editor, id);
    String survivor =
        editor
            .mutate("addAuthor(input: {name: 'A Lady'})", "... on Author { id }")
            .get("id")
            .asText();
    editor.mutate("mergeAuthors(duplicateId: %s, intoId: %s)".formatted(author, survivor));

    restore();

    assertThat(authorId()).isEqualTo(survivor);
  }

  @Test
  void itBringsBackAnAuthorWhoWasDeleted() {
    String author = authorId();
    delete(editor, id);
    editor.get("mutation { deleteAuthor(id: %s) }".formatted(author));
    assertThat(imports.total("authorsConnection")).isZero();

    restore();

    assertThat(imports.books("author { name }").findValuesAsText("name"))
        .containsExactly("Jane Austen");
  }

  @Test
  void whatWasMergedIntoItLeadsToItAgain() {
    String duplicate = editor.addBook("title: \"Emma\", isbn: \"9780547928227\"");
    editor.mutate("mergeBooks(duplicateId: %s, intoId: %s)".formatted(duplicate, id));
    String lookups =
        "{ book(id: %s) { id } bookByIsbn(isbn: \"9780547928227\") { ... on Book { id } } }"
            .formatted(duplicate);

    delete(editor, id);
    assertThat(editor.data(lookups).findValues("id")).isEmpty();

    restore();
    assertThat(editor.data(lookups).findValuesAsText("id")).containsExactly(id, id);
  }

  @Test
  void deletingAUserClearsTheirNameFromTheTrash() {
    Account other = Account.create("EDITOR");
    other.review(id, 2);
    delete(other.client(), id);

    editor.get("mutation { deleteUser(id: %s) }".formatted(other.id()));

    assertThat(editor.get("{ deletedBooks { deletedBy { id } } }"))
        .isEqualTo(Client.quoted("[{'deletedBy': null}]"));
    restore();
    assertThat(imports.books("reviews { user { id } }"))
        .isEqualTo(Client.quoted("[{'reviews': [{'user': null}]}]"));
  }

  @Test
  void aBookExpiresWithItsHistoryAndReviews() {
    Account.create("READER").review(id, 4);
    String recent = editor.addBook("title: \"Recent\"");
    delete(editor, id);
    delete(editor, recent);
    long bookId = Long.parseLong(id);
    database.execute(
        Sql.of(
            "update deleted_book set deleted_at = now() - interval '31 days' where id = ?",
            bookId));

    trash.removeExpired();

    assertThat(editor.get("{ deletedBooks { id } }").findValuesAsText("id"))
        .containsExactly(recent);
    assertThat(
            database.longs(
                Sql.of("select book_id from revision union select book_id from set_aside_row")))
        .doesNotContain(bookId);
  }

  private static void delete(Client caller, String bookId) {
    assertThat(caller.get("mutation { deleteBook(id: %s) }".formatted(bookId)).asBoolean())
        .isTrue();
  }

  private String restore() {
    return editor.mutate("restoreBook(id: %s)".formatted(id));
  }

  private String authorId() {
    return imports.books("author { id }").findValue("id").asText();
  }

  @Test
  void aColumnThatIsAddedMeanwhileGetsItsDefault() {
    Account.create("READER").review(id, 4);
    delete(editor, id);
    database.execute(
        Sql.of("update set_aside_row set content = content - 'spoiler' || '{\"dropped\": 1}'"));

    restore();

    assertThat(imports.books("reviews { rating spoiler }"))
        .isEqualTo(Client.quoted("[{'reviews': [{'rating': 4.0, 'spoiler': false}]}]"));
  }

  @Test
  void anImportedEntryComesBackAfterItsJobHasBeenDeleted() {
    JsonNode job =
        imports.run(
            BodyPublishers.ofString("title,author,status\nEmma,Jane Austen,read\n"),
            "library=mine");
    delete(editor, id);
    database.execute(Sql.of("delete from import_job where id = ?", job.get("id").asLong()));

    restore();

    assertThat(imports.books("myEntry { status }").findValuesAsText("status"))
        .containsExactly("READ");
  }

  @Test
  void itIsFoundByAnyOfItsIsbns() {
    editor.mutate(
        "mergeBooks(duplicateId: %s, intoId: %s)"
            .formatted(editor.addBook("title: \"E\", isbn: \"9780547928227\""), id));
    delete(editor, id);
    delete(editor, editor.addBook("title: \"Other\""));
    String query = "query($isbn: String) { deletedBooks(isbn: $isbn) { id } }";

    for (String isbn : List.of("0-14-143958-0", "9780547928227")) {
      assertThat(editor.get(query, "isbn", isbn).findValuesAsText("id")).containsExactly(id);
    }
    assertThat(editor.get(query, "isbn", "1")).isEmpty();
  }
}
