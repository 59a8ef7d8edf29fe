package colophon.catalog;

import static colophon.testing.Client.quoted;
import static java.util.concurrent.CompletableFuture.supplyAsync;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.sql.Database;
import colophon.sql.Sql;
import colophon.testing.Client;
import colophon.testing.Together;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Books that are added at once may share a transaction, and no caller can tell. */
@QuarkusTest
class ConcurrentAdditionsTest {
  private static final int WRITERS = 12;

  @Inject DataSource pool;
  @Inject Database database;
  private Client editor;

  @BeforeEach
  void start() {
    Client.emptyCatalogue();
    editor = Client.admin();
  }

  @Test
  void eachGetsItsOwnIdCreditsAndSearchEntry() {
    IntStream.range(0, WRITERS).forEach(this::addNumbered);
    List<String> oneByOne = storedRows();
    await()
        .pollInSameThread()
        .until(
            () -> {
              Client.emptyCatalogue();
              List<String> ids = Together.run(WRITERS, this::addNumbered);
              assertThat(storedRows()).containsExactlyElementsOf(oneByOne);
              for (int number = 0; number < WRITERS; number++) {
                assertThat(editor.get("{ book(id: %s) { pages } }".formatted(ids.get(number))))
                    .isEqualTo(quoted("{'pages': %d}".formatted(number + 1)));
              }
              return count("select count(distinct xmin::text) from book") < WRITERS;
            });
  }

  @Test
  void aRefusalIsOnlyItsOwnCallersAndLeavesNoAuthor() {
    editor.addBook("title: \"Taken\", isbn: \"080442957X\"");
    List<JsonNode> results =
        Together.run(
            WRITERS,
            number ->
                editor.get(
                    "mutation($name: String, $isbn: String) { addBook(input: {title: \"x\", author:"
                        + " $name, isbn: $isbn}) { __typename } }",
                    "name",
                    "Writer " + number,
                    "isbn",
                    number % 3 == 0 ? "080442957X" : ""));
    for (int number = 0; number < WRITERS; number++) {
      assertThat(results.get(number).get("__typename").asText())
          .isEqualTo(number % 3 == 0 ? "Conflict" : "Book");
    }
    assertThat(count("select count(*) from book")).isEqualTo(9);
    assertThat(count("select count(*) from author")).isEqualTo(8);
  }

  @Test
  void oneWhoWaitsForALockHoldsUpNobodyElse() throws SQLException {
    editor.addBook("title: \"First\", author: \"Locked\"");
    try (Connection other = pool.getConnection();
        Statement statement = other.createStatement()) {
      other.setAutoCommit(false);
      statement.execute("select from author for update");
      CompletableFuture<List<String>> added =
          supplyAsync(
              () ->
                  Together.run(
                      WRITERS,
                      number ->
                          editor.addBook(
                              "title: \"x\", author: \"%s\""
                                  .formatted(number % 4 == 0 ? "Locked" : "Free"))));
      await().until(() -> count("select count(*) from book") == 10);
      assertThat(added).isNotDone();
      other.commit();
      assertThat(added.join()).doesNotHaveDuplicates();
    }
    assertThat(count("select count(*) from book")).isEqualTo(WRITERS + 1);
  }

  /** With no, one or two credits. */
  private String addNumbered(int number) {
    List<String> credits =
        List.of("{name: \"Writer %d\"}".formatted(number), "{name: \"Shared\", role: EDITOR}");
    return editor.addBook(
        "title: \"Title %d\", pages: %d, credits: %s"
            .formatted(number, number + 1, credits.subList(0, number % 3)));
  }

  private List<String> storedRows() {
    return database.rows(
        Sql.of(
            """
            select concat(title, pages, title_key, author_hash, words,
              array(select (position, role, name) from credit join author on author.id = author_id
                    where credit.book_id = book.id order by position))
            from book join book_search on book_id = id order by pages
            """),
        row -> row.getString(1));
  }

  private long count(String query) {
    return database.longs(Sql.of(query)).get(0);
  }
}
