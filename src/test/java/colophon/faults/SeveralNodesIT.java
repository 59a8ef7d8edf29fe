package colophon.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import colophon.testing.Socket;
import colophon.testing.StandalonePostgres;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Two servers that start at the same moment on one empty PostgreSQL. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Slow
@Isolated
class SeveralNodesIT {
  private static final Duration SHUTDOWN_TIMEOUT = Duration.ofSeconds(30);

  private static StandalonePostgres postgres;
  private static PackagedServer first;
  private static PackagedServer second;
  private static Client onFirst;
  private static Client onSecond;

  @BeforeAll
  static void startTogether(@TempDir Path folder) throws IOException {
    postgres = StandalonePostgres.start(folder.resolve("database"));
    first = PackagedServer.launch(folder, withAdmin("first@example.org"));
    second = PackagedServer.launch(folder, withAdmin("second@example.org"));
    first.awaitReady();
    second.awaitReady();
  }

  @BeforeEach
  void signIn() throws SQLException {
    String email = postgres.valueOf("select email from user_account order by id");
    onFirst = Client.at(first.url()).login(email, Client.ADMIN_PASSWORD);
    onSecond = new Client(second.url(), onFirst.token());
  }

  @AfterAll
  @SuppressWarnings("try") // They are only to be closed, whichever of them started.
  static void stop() throws IOException {
    try (var database = postgres;
        var one = first;
        var other = second) {}
  }

  @Test
  void eachMigrationRanOnceAndThereIsOneFirstAdmin() throws Exception {
    long announced =
        (first.output() + second.output())
            .lines()
            .filter(line -> line.contains("Migrating schema"))
            .count();
    assertThat(announced).isPositive();
    assertThat(postgres.valueOf("select count(distinct version) from flyway_schema_history"))
        .isEqualTo(Long.toString(announced));
    assertThat(postgres.valueOf("select count(*) from user_account where role = 'ADMIN'"))
        .isEqualTo("1");
  }

  @Test
  void aWriteOnOneIsReadOnTheOtherAtOnce() {
    String id = onFirst.addBook("title: \"Persuasion\", author: \"Jane Austen\"");
    assertThat(onSecond.get("{ book(id: %s) { title author { name } } }".formatted(id)))
        .isEqualTo(Client.quoted("{'title': 'Persuasion', 'author': {'name': 'Jane Austen'}}"));
  }

  @Test
  void aTokenFromOneWorksOnTheOtherUntilItIsRevoked() {
    Account reader = Account.create(onFirst, "READER");
    Client elsewhere = new Client(second.url(), reader.client().token());
    assertThat(elsewhere.get("{ currentUser { id } }").get("id").asText()).isEqualTo(reader.id());
    try (Socket socket = Socket.open(elsewhere).start("1", changesAfter(cursorOfNow()))) {
      onFirst.addBook("title: \"Emma\"");
      assertThat(socket.event().at("/book/title").asText()).isEqualTo("Emma");

      reader.client().get("mutation { logout }");
      assertThat(elsewhere.error("{ currentUser { id } }")).startsWith("UNAUTHENTICATED");
      assertThat(socket.next().at("/payload/0/extensions/code").asText())
          .isEqualTo("UNAUTHENTICATED");
      assertThat(socket.closeCode()).isEqualTo(4403);
    }
  }

  @Test
  void aCursorFromOneResumesOnTheOther() {
    String cursor = cursorOfNow();
    String missed = onFirst.addBook("title: \"Missed\"");
    try (Socket socket = Socket.open(onSecond).start("1", changesAfter(cursor))) {
      assertThat(socket.event().get("bookId").asText()).isEqualTo(missed);
      String live = onFirst.addBook("title: \"Live\"");
      assertThat(socket.event().get("bookId").asText()).isEqualTo(live);
    }
  }

  @Test
  void anImportOnOneIsFollowedOnTheOther() {
    var file = BodyPublishers.ofString("title,author\nSanditon,Jane Austen\n,Nobody\n");
    JsonNode started = Client.json(Client.http(onFirst.request("/api/imports").POST(file)).body());
    String progress =
        "subscription { importProgress(id: %s) { status created rejected } }"
            .formatted(started.get("id"));
    try (Socket socket = Socket.open(onSecond).start("1", progress)) {
      JsonNode job = socket.event();
      while (job.get("status").asText().equals("RUNNING")) {
        job = socket.event();
      }
      assertThat(job).isEqualTo(Client.quoted("{'status': 'DONE', 'created': 1, 'rejected': 1}"));
    }
  }

  @Test
  void aWriteThatTheSynchronousStandbyDoesNotConfirmIsNotAcknowledged() throws SQLException {
    String id = onFirst.addBook("title: \"Unconfirmed\"");
    requireStandby("absent");
    try {
      // Its result has no fields, whose resolving would notice the time limit anyway.
      assertThat(onFirst.error("mutation { deleteBook(id: %s) }".formatted(id)))
          .startsWith("TIME_LIMIT_EXCEEDED");
    } finally {
      requireStandby("");
    }
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void openStreamsDoNotHoldUpAShutdownAndTheOtherNodeServesOn() throws Exception {
    String query = changesAfter(cursorOfNow());
    var request =
        onSecond
            .request("/graphql?query=" + URLEncoder.encode(query, UTF_8))
            .header("Accept", "text/event-stream");
    onFirst.addBook("title: \"Before\"");
    try (Socket socket = Socket.open(onSecond).start("1", query);
        var lines =
            HttpClient.newHttpClient().send(request.build(), BodyHandlers.ofLines()).body()) {
      socket.event();
      assertThat(lines.anyMatch(line -> line.contains("Before"))).isTrue();

      Instant asked = Instant.now();
      second.stop();
      assertThat(Duration.between(asked, Instant.now())).isLessThan(SHUTDOWN_TIMEOUT.dividedBy(3));
      assertThat(socket.closeCode()).as("going away").isEqualTo(1001);
    }
    onFirst.addBook("title: \"After\"");
  }

  private static void requireStandby(String name) throws SQLException {
    postgres.execute("alter system set synchronous_standby_names = '" + name + "'");
    postgres.execute("select pg_reload_conf()");
    Patience.until(
        "the setting is read",
        () -> postgres.valueOf("show synchronous_standby_names").equals(name));
    // It takes effect once the checkpointer has read it too, as it does before a checkpoint.
    postgres.execute("checkpoint");
  }

  /** Each names another admin, so that no unique key can hide a second one. */
  private static Map<String, String> withAdmin(String email) {
    Map<String, String> environment = new HashMap<>(postgres.environment());
    environment.put("COLOPHON_ADMIN_EMAIL", email);
    return environment;
  }

  /** A cursor that the first node gave out, for its latest event. */
  private static String cursorOfNow() {
    String marker = onFirst.addBook("title: \"Marker\"");
    try (Socket socket = Socket.open(onFirst).start("1", changesAfter(Subscriber.START))) {
      JsonNode event = socket.event();
      while (!event.get("bookId").asText().equals(marker)) {
        event = socket.event();
      }
      return event.get("cursor").asText();
    }
  }

  private static String changesAfter(String cursor) {
    return "subscription { bookChanged(after: \"%s\") { cursor bookId book { title } } }"
        .formatted(cursor);
  }
}
