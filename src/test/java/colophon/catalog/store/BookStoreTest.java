package colophon.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.Socket;
import colophon.testing.Statements;
import colophon.testing.Together;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BookStoreTest {

  private Imports imports;
  private Client editor;

  @BeforeEach
  void emptyTheCatalogue() {
    imports = Imports.intoEmptyCatalogue();
    editor = imports.editor();
  }

  @Test
  void addingABookTakesFiveRoundTripsWithTheTokensCheck() {
    String known =
        editor
            .mutate(
                "addAuthor(input: {name: 'Ina Moor', sortName: 'Moor'})", "... on Author { id }")
            .get("id")
            .asText();

    for (String credits :
        List.of(
            "author: 'New'",
            "author: 'Ina Moor'",
            "author: 'Other', credits: [{authorId: " + known + "}]")) {
      String call =
          "addBook(input: {title: 'T', genres: ['G'], stock: 1, identifiers: [{scheme: 'sku', value: '%s'}], %s})"
              .formatted(UUID.randomUUID(), credits);
      assertThat(
              Statements.roundTripsDuring(() -> assertThat(editor.mutate(call)).isEqualTo("Book")))
          .as(credits)
          .isEqualTo(5);
    }
  }

  @Test
  void aRepeatedRequestAddsOneBook() {
    String key = UUID.randomUUID().toString();
    String call = "addBook(input: {title: '%s'}, idempotencyKey: '" + key + "')";

    List<String> ids =
        Together.run(
            4,
            number ->
                editor.mutate(call.formatted("Emma"), "... on Book { id }").get("id").asText());

    assertThat(ids).containsOnly(imports.books("id").at("/0/id").asText());
    assertThat(editor.mutate(call.formatted("Kim"))).isEqualTo("Conflict");
    assertThat(
            editor.mutate(
                "adjustStock(changes: [{bookId: %s, delta: 1}], idempotencyKey: '%s')"
                    .formatted(ids.get(0), key)))
        .isEqualTo("Conflict");
    editor.get("mutation { deleteBook(id: %s) }".formatted(ids.get(0)));
    assertThat(editor.mutate(call.formatted("Emma"))).isEqualTo("NotFound");
    assertThat(imports.books("id")).isEmpty();
  }

  @Test
  void renamingAnAuthorIsAnEventOfTheirBooksButNoVersion() {
    String id = editor.addBook("title: \"Carrie\", author: \"Richard Bachman\"");
    JsonNode before = imports.books("updatedAt author { id }").get(0);
    try (Socket socket = Socket.open(editor)) {
      socket.start(
          "1",
          "subscription { bookChanged { kind bookId book { version updatedAt author { name } } }"
              + " }");
      // The subscription starts at a moment that the client cannot see.
      await()
          .until(
              () -> {
                editor.mutate(
                    "updateAuthor(id: %s, input: {name: 'King %s'})"
                        .formatted(before.at("/author/id"), UUID.randomUUID()));
                return socket.hasMessage();
              });

      JsonNode event = socket.event();
      while (!event.get("kind").asText().equals("UPDATED")) {
        event = socket.event();
      }
      assertThat(event.get("bookId").asText()).isEqualTo(id);
      assertThat(event.at("/book/version").asInt()).isOne();
      assertThat(event.at("/book/updatedAt")).isNotEqualTo(before.get("updatedAt"));
    }
  }
}
