package colophon.exporting;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.LockHolder;
import colophon.testing.Together;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ExportTurnsTest {
  private static final String LIBRARY = "/api/export?library=mine";

  /** More than there are turns. */
  private static final int FAILURES = 4;

  @Inject DataSource pool;
  private Imports imports;

  @BeforeEach
  void fill() {
    imports = Imports.intoEmptyCatalogue();
    imports.run(BodyPublishers.ofString("title,author\nEmma,Jane Austen\n"), "library=mine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/api/export", "/api/export?format=xlsx", "/api/export?format=jsonl", LIBRARY})
  void anExportThatFailsBeforeItsFirstByteSaysSoAndReturnsItsTurn(String path) throws Exception {
    try (LockHolder holder = new LockHolder(pool.getConnection(), "lock table credit")) {
      for (int failure = 0; failure < FAILURES; failure++) {
        var answer = start(imports.editor(), path);
        holder.awaitWaiting(1);
        holder.disconnectWaiting();

        assertThat(answer.join().statusCode()).isEqualTo(503);
        assertThat(answer.join().body()).contains("database cannot be reached");
        assertThat(answer.join().headers().firstValue("Content-Disposition")).isEmpty();
      }
    }
    assertThat(start(imports.editor(), path).join().statusCode()).isEqualTo(200);
  }

  @Test
  void anExportThatFailsPartwayBreaksItsConnectionAndReturnsItsTurn() throws Exception {
    imports.run(
        IntStream.range(0, 250)
            .mapToObj(number -> "Book " + number + "," + "words ".repeat(100))
            .collect(joining("\n", "title,description\n", "")));
    // No export can read this book, which is on the second page.
    String last = "where id = (select max(id) from book)";
    new LockHolder(pool.getConnection(), "update book set identifiers = '{broken}' " + last)
        .close();

    for (int failure = 0; failure < FAILURES; failure++) {
      assertThatThrownBy(() -> Client.http(imports.editor().request("/api/export")))
          .isInstanceOf(UncheckedIOException.class);
    }

    new LockHolder(pool.getConnection(), "delete from book " + last).close();
    assertThat(start(imports.editor(), "/api/export").join().body()).contains("Book 248");
  }

  @Test
  void aReaderHasOneTurnAndLeavesTheOtherFree() throws Exception {
    Client reader = Account.create("READER").client();
    Client other = Account.create("READER").client();
    List<CompletableFuture<HttpResponse<String>>> running = new ArrayList<>();
    try (LockHolder holder = new LockHolder(pool.getConnection(), "lock table library_entry")) {
      running.add(start(reader, LIBRARY));
      holder.awaitWaiting(1);

      HttpResponse<String> second = start(reader, LIBRARY).join();
      assertThat(second.statusCode()).isEqualTo(503);
      assertThat(second.body()).contains("being exported already");
      running.add(start(other, LIBRARY));
      holder.awaitWaiting(2);
    }

    assertThat(running).allMatch(answer -> answer.join().statusCode() == 200);
    for (int again = 0; again < 20; again++) {
      assertThat(start(reader, LIBRARY).join().statusCode()).isEqualTo(200);
    }
  }

  @Test
  void headGivesTheHeadersOfTheFile() {
    HttpResponse<String> head =
        Client.http(
            imports.editor().request("/api/export").method("HEAD", BodyPublishers.noBody()));

    assertThat(head.statusCode()).isEqualTo(200);
    assertThat(head.headers().firstValue("Content-Disposition"))
        .contains("attachment; filename=\"books.csv\"");
  }

  private static CompletableFuture<HttpResponse<String>> start(Client caller, String path) {
    return Together.start(() -> Client.http(caller.request(path)));
  }
}
