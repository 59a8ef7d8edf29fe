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
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HistoryTest {
  private static final String ISBN = "9780141439587";

  @Inject Database database;
  @Inject RevisionLog log;

  private Imports imports;
  private Client editor;
  private String id;

  @BeforeEach
  void addEmma() {
    imports = Imports.intoEmptyCatalogue();
    editor = imports.editor();
    id =
        editor.addBook(
            "title: \"Emma\", author: \"Jane Austen\", priceCents: 799, isbn: \"" + ISBN + "\"");
  }

  @Test
  void everyPathLeavesARevision() {
    update("priceCents: 899");
    imports.run(BodyPublishers.ofString("isbn,pages\n" + ISBN + ",474\n"), "fileName=pages.csv");
    editor.mutate(
        "adjustStock(changes: [{bookId: %s, delta: 3}], reason: 'Delivery')".formatted(id));
    editor.mutate(
        "mergeBooks(duplicateId: %s, intoId: %s)"
            .formatted(editor.addBook("title: \"Emma\", publisher: \"Murray\""), id));
    update("credits: [{name: 'Hugh Thomson', role: ILLUSTRATOR}]");

    assertThat(changes("limit: 5"))
        .containsExactly(
            "6 credits: Jane Austen > Hugh Thomson (illustrator)",
            "5 publisher: null > Murray",
            "4 stock: null > 3",
            "3 pages: null > 474",
            "2 priceCents: 799 > 899");
    assertThat(changes("offset: 5"))
        .contains("1 priceCents: null > 799", "1 credits: null > Jane Austen")
        .noneMatch(change -> change.contains("pages"));
    JsonNode history = history("limit: 9", "reason user { email } importJob { fileName }");
    assertThat(history.findValuesAsText("email")).hasSize(6).containsOnly(Client.ADMIN_EMAIL);
    assertThat(history.at("/2/reason").asText()).isEqualTo("Delivery");
    assertThat(history.at("/3/importJob/fileName").asText()).isEqualTo("pages.csv");
  }

  @Test
  void mergingAnAuthorIsARevisionOfTheirBooks() {
    String duplicate = imports.books("author { id }").findValue("id").asText();
    String survivor =
        editor
            .mutate("addAuthor(input: {name: 'A Lady'})", "... on Author { id }")
            .get("id")
            .asText();

    editor.mutate("mergeAuthors(duplicateId: %s, intoId: %s)".formatted(duplicate, survivor));

    assertThat(changes("limit: 1")).containsExactly("2 credits: Jane Austen > A Lady");
  }

  @Test
  void aChangeThatIsRefusedOrOnlyTriedLeavesNoRevision() {
    assertThat(update("title: ''")).isEqualTo("ValidationError");
    imports.run(BodyPublishers.ofString("isbn,pages\n" + ISBN + ",474\n"), "dryRun=true");

    assertThat(history("limit: 9", "version")).hasSize(1);
  }

  @Test
  void aDeletedUsersRevisionsStayWithoutTheUser() {
    Account other = Account.create("EDITOR");
    other.client().mutate("updateBook(id: %s, input: {pages: 1})".formatted(id));

    editor.get("mutation { deleteUser(id: %s) }".formatted(other.id()));

    assertThat(history("limit: 1", "version user { id }"))
        .isEqualTo(Client.quoted("[{'version': 2, 'user': null}]"));
  }

  @Test
  void aRevertIsANewRevisionThatLeavesTheStockAlone() {
    update("title: 'Ema', credits: [{name: 'Somebody'}], stock: 4");

    assertThat(revert("1, expectedVersion: 1")).isEqualTo("Conflict");
    assertThat(revert("3")).isEqualTo("ValidationError");
    assertThat(revert("1, expectedVersion: 2")).isEqualTo("Book");

    assertThat(changes("limit: 1"))
        .containsExactly("3 title: Ema > Emma", "3 credits: Somebody > Jane Austen");
    assertThat(imports.books("stock").at("/0/stock").asInt()).isEqualTo(4);
  }

  @Test
  void aRevertCannotTakeAnotherBooksIsbn() {
    update("isbn: null");
    editor.addBook("title: \"Other\", isbn: \"" + ISBN + "\"");

    assertThat(revert("1")).isEqualTo("Conflict");
  }

  @Test
  void revisionsExpireAndARevertDoesNotReachPastThem() {
    update("pages: 1");
    update("pages: 2");
    database.execute(
        Sql.of(
            "update revision set at = now() - interval '366 days' where book_id = ? and version <"
                + " 3",
            Long.parseLong(id)));

    log.removeExpired();

    assertThat(changes("limit: 9")).containsExactly("3 pages: 1 > 2");
    assertThat(revert("1")).isEqualTo("ValidationError");
    assertThat(revert("2")).isEqualTo("Book");
  }

  private String update(String fields) {
    return editor.mutate("updateBook(id: %s, input: {%s})".formatted(id, fields));
  }

  private String revert(String toVersion) {
    return editor.mutate("revertBook(id: %s, toVersion: %s)".formatted(id, toVersion));
  }

  private JsonNode history(String page, String fields) {
    return editor
        .get("{ book(id: %s) { history(%s) { %s } } }".formatted(id, page, fields))
        .get("history");
  }

  private List<String> changes(String page) {
    List<String> lines = new ArrayList<>();
    for (JsonNode revision : history(page, "version changes { field before after }")) {
      for (JsonNode change : revision.get("changes")) {
        lines.add(
            "%s %s: %s > %s"
                .formatted(
                    revision.get("version"),
                    change.get("field").asText(),
                    change.get("before").asText(),
                    change.get("after").asText()));
      }
    }
    return lines;
  }

  @Test
  void aVersionThatChangedNothingIsNotShownButCanBeReached() {
    update("priceCents: 799");
    update("pages: 1");
    revert("3");

    assertThat(imports.books("version").at("/0/version").asInt()).isEqualTo(4);
    assertThat(history("limit: 9", "version").findValuesAsText("version"))
        .containsExactly("3", "1");
    assertThat(revert("2")).isEqualTo("Book");
  }

  @Test
  void oneRevisionIsUndoneAndLaterOnesStay() {
    update("priceCents: 79, genres: ['Wrong'], stock: 5");
    update("publisher: 'Murray', genres: ['Wrong', 'Romance']");

    assertThat(undo(2).get("__typename").asText()).isEqualTo("Book");
    undo(2);

    assertThat(imports.books("version priceCents publisher genres stock"))
        .isEqualTo(
            Client.quoted(
                "[{'version': 4, 'priceCents': 799, 'publisher': 'Murray', 'genres': ['Romance'],"
                    + " 'stock': 5}]"));
  }

  @Test
  void anUndoThatClashesStoresNothing() {
    update("priceCents: 79, pages: 1");
    update("currency: 'EUR'");

    assertThat(undo(2).get("fields")).isEqualTo(Client.quoted("['priceCents']"));
    assertThat(imports.books("version").at("/0/version").asInt()).isEqualTo(3);
    assertThat(List.of(0, 1, 4))
        .allMatch(version -> undo(version).get("__typename").asText().equals("ValidationError"));
  }

  private JsonNode undo(int version) {
    return editor.mutate(
        "undoRevision(bookId: %s, version: %d)".formatted(id, version),
        "... on Conflict { fields }");
  }

  @Test
  void anAmountHasTheCurrencyOfItsTime() {
    update("priceCents: 899");
    update("priceCents: 1200, currency: 'JPY'");

    JsonNode history = history("limit: 2", "changes { beforeCurrency afterCurrency }");

    assertThat(history.at("/0/changes/0"))
        .isEqualTo(Client.quoted("{'beforeCurrency': 'USD', 'afterCurrency': 'JPY'}"));
    assertThat(history.at("/1/changes/0"))
        .isEqualTo(Client.quoted("{'beforeCurrency': 'USD', 'afterCurrency': 'USD'}"));
  }
}
