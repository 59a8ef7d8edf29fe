package colophon.catalog.books;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.Statements;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.arc.Arc;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Polling for changes, fetching many nodes, and walking a series. */
@QuarkusTest
class ForProgramsTest {

  private static final String CHANGES =
      "query($after: String) { bookChanges(after: $after, limit: 2) { events { kind book { title }"
          + " } cursor hasMore } }";

  private Client admin;

  @BeforeEach
  void emptyCatalogue() {
    Client.emptyCatalogue();
    admin = Client.admin();
  }

  @Test
  void pollingGivesEachEventOnceAndNoReview() {
    JsonNode start = admin.get(CHANGES);
    assertThat(start.get("events")).isEmpty();
    String kept = admin.addBook("title: \"Kept\"");
    Account.create("READER").review(kept, 3);
    admin.get("mutation { deleteBook(id: %s) }".formatted(admin.addBook("title: \"Gone\"")));

    JsonNode first = Client.anonymous().get(CHANGES, "after", start.get("cursor"));
    JsonNode second = Client.anonymous().get(CHANGES, "after", first.get("cursor"));
    JsonNode third = Client.anonymous().get(CHANGES, "after", second.get("cursor"));

    assertThat(first.get("events"))
        .isEqualTo(
            Client.quoted(
                "[{'kind': 'ADDED', 'book': {'title': 'Kept'}}, {'kind': 'ADDED', 'book': null}]"));
    assertThat(second.findValuesAsText("kind")).containsExactly("DELETED");
    assertThat(third.get("events")).isEmpty();
    assertThat(Stream.of(first, second, third).map(page -> page.get("hasMore").asBoolean()))
        .containsExactly(true, false, false);
  }

  @Test
  void aCursorThatCannotBeResumedIsAnError() {
    String cursor = admin.get(CHANGES).get("cursor").asText();
    admin.addBook("title: \"Purged\"");
    admin.get(CHANGES);
    Arc.container().instance(Database.class).get().execute(Sql.of("delete from event"));

    assertThat(admin.error(CHANGES, "after", cursor)).startsWith("CURSOR_EXPIRED");
    assertThat(admin.error(CHANGES, "after", "x")).startsWith("BAD_USER_INPUT");
    assertThat(admin.get(CHANGES, "after", admin.get(CHANGES).get("cursor")).get("events"))
        .isEmpty();
  }

  @Test
  void nodesKeepTheirOrderAndAnEntryIsItsOwnersAlone() {
    String book = admin.addBook("title: \"Tides\"");
    Client owner = Account.create("READER").client();
    JsonNode entry =
        owner
            .mutate(
                "setLibraryEntry(bookId: %s, input: {notes: 'Mine'})".formatted(book),
                "... on LibraryEntry { id }")
            .get("id");
    String query = "{ nodes(ids: [%s, \"x\", %s, %1$s]) { __typename } }".formatted(book, entry);

    assertThat(owner.get(query))
        .isEqualTo(
            Client.quoted(
                "[{'__typename': 'Book'}, null, {'__typename': 'LibraryEntry'}, {'__typename':"
                    + " 'Book'}]"));
    for (Client other : List.of(admin, Client.anonymous())) {
      assertThat(other.get(query).get(2).isNull()).isTrue();
    }
  }

  @Test
  void nodesAreBatchedAndLimited() {
    List<String> ids =
        IntStream.range(0, 5).mapToObj(number -> admin.addBook("title: \"Tides\"")).toList();
    String query = "query($ids: [ID!]!) { nodes(ids: $ids) { id } }";

    assertThat(Statements.during(() -> admin.get(query, "ids", ids)))
        .isEqualTo(Statements.during(() -> admin.get(query, "ids", ids.subList(0, 1))));
    assertThat(admin.error(query, "ids", Collections.nCopies(101, "1"))).contains("at most 100");
    assertThat(
            admin.error(
                "query($ids: [ID!]!) { nodes(ids: $ids) { ... on Author { books(limit: 100) {"
                    + " reviews { id } } } } }",
                "ids",
                Collections.nCopies(100, "1")))
        .startsWith("COST_");
  }

  @Test
  void aSeriesIsInTheOrderOfItsPositions() {
    new Imports(admin)
        .run("title,series,series position\nC,Sea,10\nA,sea,2\nD,Sea,\nB,Sea,2.5\nE,Land,1\n");
    String query = "{ books(orderBy: TITLE_ASC) { series { books { title } } } }";

    assertThat(
            admin
                .get(query)
                .valueStream()
                .map(book -> String.join("", book.findValuesAsText("title"))))
        .containsExactly("ABCD", "ABCD", "ABCD", "ABCD", "E");
    assertThat(Statements.during(() -> Client.anonymous().get(query))).isEqualTo(2);
    assertThat(
            new Imports(admin)
                .books("previousInSeries { title } nextInSeries { title }")
                .valueStream()
                .map(
                    book ->
                        book.at("/previousInSeries/title").asText()
                            + "-"
                            + book.at("/nextInSeries/title").asText()))
        .containsExactly("-B", "A-C", "B-", "-", "-");
  }
}
