package colophon.catalog.merging;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.threads.Chore;
import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.Together;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class MergeTest {

  private static final String FIELDS =
      "id createdAt title isbn publisher priceCents currency stock genres identifiers { value }"
          + " attributes { name value } credits { author { id } } reviewCount reviews { id rating }"
          + " myEntry { id status shelves notes }";

  @Inject Database database;
  @Inject Instance<Chore> chores;

  private Imports imports;
  private Client editor;
  private String survivor;
  private String duplicate;

  @BeforeEach
  void addTwoEmmas() {
    imports = Imports.intoEmptyCatalogue();
    editor = imports.editor();
    survivor =
        add(
            "title: 'Emma', author: 'Jane Austen', stock: 3, priceCents: 799, genres: ['Novel'],"
                + " attributes: [{name: 'Shelf', value: 'A1'}]");
    duplicate =
        add(
            "title: 'Emma 2', author: 'A Lady', stock: 4, priceCents: 550, currency: 'EUR', isbn:"
                + " '9780141439587', publisher: 'Murray', genres: ['Romance'], attributes: [{name:"
                + " 'Shelf', value: 'B2'}, {name: 'Wear', value: 'Fine'}]");
  }

  @Test
  void stockIsAddedAndWhatCannotBeCarriedOverIsRecorded() {
    merge(duplicate, survivor);

    JsonNode book =
        imports
            .books(
                "stock history(limit: 1) { mergedId canUndoMerge reason leftBehind { field before }"
                    + " }")
            .get(0);
    assertThat(book.get("stock").asInt()).isEqualTo(7);
    assertThat(book.at("/history/0/mergedId").asText()).isEqualTo(duplicate);
    assertThat(book.at("/history/0/canUndoMerge").asBoolean()).isTrue();
    assertThat(book.findValuesAsText("before"))
        .containsExactly("Emma 2", "550", "EUR", "Shelf: B2");
    assertThat(book.at("/history/0/reason").asText())
        .endsWith(
            "Not carried over: title Emma 2; priceCents 550; currency EUR; attributes Shelf: B2");
  }

  @Test
  void anUndoBringsBackBothBooksAsTheyWere() {
    Account reader = Account.create("READER");
    for (String id : List.of(duplicate, survivor)) {
      reader.review(id, id.equals(survivor) ? 5 : 2);
      Account.create("READER").review(id, 3);
      editor.mutate(
          "setLibraryEntry(bookId: %1$s, input: {shelves: ['On %1$s'], notes: 'About %1$s'})"
              .formatted(id));
    }
    JsonNode before = imports.books(FIELDS);
    merge(duplicate, survivor);
    JsonNode merged = imports.books("reviewCount myEntry { shelves }").get(0);
    assertThat(merged.get("reviewCount").asInt()).isEqualTo(3);
    assertThat(merged.at("/myEntry/shelves")).hasSize(2);

    assertThat(undo(duplicate)).isEqualTo("Book");

    assertThat(imports.books(FIELDS)).isEqualTo(before);
    assertThat(
            editor
                .get("{ book(id: %s) { history { version } } }".formatted(duplicate))
                .findValuesAsText("version"))
        .containsExactly("2", "1");
    assertThat(undo(duplicate)).isEqualTo("NotFound");
    assertThat(
            database.longs(
                Sql.of("select id from set_aside_row union all select id from former_book")))
        .isEmpty();
  }

  @Test
  void laterWorkStaysAndSoldCopiesDoNotComeBack() {
    merge(duplicate, survivor);
    editor.mutate("adjustStock(changes: [{bookId: %s, delta: -5}])".formatted(survivor));
    editor.mutate(
        "updateBook(id: %s, input: {publisher: 'Penguin', genres: ['Novel', 'Romance', 'Satire'], isbn: null, identifiers: [{scheme: 'isbn', value: '9780141439587'}]})"
            .formatted(survivor));

    undo(duplicate);

    assertThat(imports.books("stock publisher genres isbn identifiers { value }"))
        .isEqualTo(
            Client.quoted(
                """
                [{'stock': 0, 'publisher': 'Penguin', 'genres': ['Novel', 'Satire'], 'isbn': null, 'identifiers': []},
                 {'stock': 2, 'publisher': 'Murray', 'genres': ['Romance'], 'isbn': '9780141439587', 'identifiers': []}]
                """));
  }

  @Test
  void aValueStaysIfALaterDuplicateHadItToo() {
    String third = add("title: 'Emma 3', publisher: 'Murray'");
    merge(duplicate, survivor);
    merge(third, survivor);

    undo(duplicate);
    assertThat(imports.books("publisher").findValuesAsText("publisher"))
        .containsExactly("Murray", "Murray");
    undo(third);
    assertThat(imports.books("publisher").findValuesAsText("publisher"))
        .containsExactly("null", "Murray", "Murray");
  }

  @Test
  void anUndoSaysWhatMustBeUndoneFirst() {
    String third = add("title: 'Emma 3'");
    merge(duplicate, survivor);
    merge(survivor, third);
    assertThat(undo(duplicate)).isEqualTo("Conflict");
    undo(survivor);
    editor.get("mutation { deleteBook(id: %s) }".formatted(survivor));
    assertThat(undo(duplicate)).isEqualTo("Conflict");
    editor.mutate("restoreBook(id: %s)".formatted(survivor));

    assertThat(editor.mutate("undoRevision(bookId: %s, version: 2)".formatted(survivor)))
        .isEqualTo("Conflict");
    assertThat(undo(duplicate)).isEqualTo("Book");
  }

  @Test
  void deletingAnAccountReachesWhatIsSetAside() {
    Account reader = Account.create("READER");
    for (String id : List.of(duplicate, survivor)) {
      reader.review(id, 4);
      reader.client().mutate("setLibraryEntry(bookId: %s, input: {notes: 'Secret'})".formatted(id));
    }
    merge(duplicate, survivor);

    editor.get("mutation { deleteUser(id: %s) }".formatted(reader.id()));

    assertThat(
            database.longs(
                Sql.of(
                    "select id from set_aside_row where cast(content as text) like '%Secret%' or"
                        + " signer_id is not null")))
        .isEmpty();
    undo(duplicate);
    assertThat(imports.books("reviews { user { id } }").findValuesAsText("user"))
        .containsExactly("null", "null");
  }

  @Test
  void aMergeExpiresWithTheTrash() {
    Account reader = Account.create("READER");
    List.of(duplicate, survivor).forEach(id -> reader.review(id, 4));
    merge(duplicate, survivor);
    database.execute(Sql.of("update book_merge set merged_at = now() - interval '31 days'"));

    chores.forEach(Chore::removeExpired);

    assertThat(undo(duplicate)).isEqualTo("Conflict");
    assertThat(database.longs(Sql.of("select id from set_aside_row"))).isEmpty();
  }

  /**
   * Merges, their undos and the trash, in any order. Once all is taken back, nothing has changed.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void anySequenceCanBeTakenBackInAnyOrder(int seed) {
    Random random = new Random(seed);
    List<String> ids = new ArrayList<>(List.of(survivor, duplicate));
    ids.add(
        add(
            "title: 'Emma 3', stock: 1, publisher: 'Penguin', isbn: '9781555100001', genres:"
                + " ['Romance', 'Satire']"));
    ids.add(
        add(
            "title: 'Emma 4', author: 'A Lady', identifiers: [{scheme: 'sku', value: 'E'}],"
                + " attributes: [{name: 'Wear', value: 'Worn'}]"));
    Account reader = Account.create("READER");
    Collections.shuffle(ids, random);
    for (String id : ids) {
      reader.review(id, 1 + random.nextInt(5));
      if (random.nextInt(4) > 0) {
        editor.mutate(
            "setLibraryEntry(bookId: %1$s, input: {shelves: ['Own', 'On %1$s'], notes: 'About %1$s.', status: %2$s})"
                .formatted(id, List.of("WANT_TO_READ", "PAUSED", "READ").get(random.nextInt(3))));
      }
    }
    JsonNode before = imports.books(FIELDS);

    for (int step = 0; step < 14; step++) {
      String id = ids.get(random.nextInt(4));
      switch (random.nextInt(6)) {
        case 0 -> editor.get("mutation { deleteBook(id: %s) }".formatted(id));
        case 1 -> ids.forEach(deleted -> editor.mutate("restoreBook(id: %s)".formatted(deleted)));
        case 2 -> undo(id);
        default ->
            editor.mutate(
                "mergeBooks(duplicateId: %s, intoId: %s)"
                    .formatted(id, ids.get(random.nextInt(4))));
      }
      assertThat(imports.books("reviewCount").findValuesAsText("reviewCount"))
          .allMatch("1"::equals);
    }
    ids.forEach(id -> editor.mutate("restoreBook(id: %s)".formatted(id)));
    assertThat(imports.books("stock").findValues("stock").stream().mapToInt(JsonNode::asInt).sum())
        .isEqualTo(8);
    for (int round = 0; round < 3; round++) {
      Collections.shuffle(ids, random);
      ids.forEach(this::undo);
    }

    assertThat(imports.books(FIELDS)).isEqualTo(before);
  }

  @Test
  void aMergeMayRaceWithTheUndoOfAnother() {
    for (int round = 0; round < 5; round++) {
      String one = add("title: 'One'");
      String third = add("title: 'Third'");
      merge(one, add("title: 'Two'"));

      assertThat(
              Together.run(
                  2,
                  which ->
                      which == 0
                          ? undo(one)
                          : editor.mutate(
                              "mergeBooks(duplicateId: %s, intoId: %s)".formatted(one, third))))
          .isSubsetOf("Book", "Conflict");
    }
  }

  private String add(String fields) {
    return editor.addBook(fields.replace('\'', '"'));
  }

  private void merge(String duplicateId, String intoId) {
    assertThat(
            editor.mutate("mergeBooks(duplicateId: %s, intoId: %s)".formatted(duplicateId, intoId)))
        .isEqualTo("Book");
  }

  private String undo(String duplicateId) {
    return editor.mutate("undoMerge(duplicateId: %s)".formatted(duplicateId));
  }
}
