package colophon.faults;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.postgres.embedded.EmbeddedPostgres;
import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.PackagedServer;
import colophon.testing.Repeated;
import colophon.testing.Slow;
import colophon.testing.Socket;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A packaged server on a primary and a real streaming replica. */
@Slow
@Isolated
class ReplicasIT {
  private static final Duration LONG_LAG = Duration.ofHours(1);

  @TempDir static Path folder;
  private static Storage storage;
  private static Postgres replica;

  /** It uses the replica however far that is behind, so stale answers show where a read went. */
  private static PackagedServer lenient;

  private static PackagedServer usual;
  private static Client admin;

  private String book;

  @BeforeAll
  static void start() throws IOException {
    storage = new Storage(folder, "on");
    replica = storage.addReplica();
    lenient = launch(Map.of("COLOPHON_REPLICAS_MAX_LAG", LONG_LAG.toString()), replica.port());
    // The second host is the primary, which must not pass for a replica.
    usual = launch(Map.of(), replica.port(), storage.primary().port());
    usual.awaitReady();
    admin = Client.at(lenient.awaitReady().url()).login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
  }

  @BeforeEach
  void addABookThatTheReplicaHas() throws SQLException {
    replica.ensureRunning();
    replica.rows("select pg_wal_replay_resume()");
    book = admin.addBook("title: \"Before\", author: \"Jane Austen\"");
    Patience.until(
        "the replica has the book",
        () -> replica.number("select count(*) from book where id = " + book) == 1);
    Patience.until(
        "the replica is in use", () -> isUsable(lenient, replica) && isUsable(usual, replica));
  }

  @AfterAll
  @SuppressWarnings("try") // They are only to be closed, whichever of them started.
  static void stop() throws IOException {
    try (var databases = storage;
        var one = lenient;
        var other = usual) {}
  }

  @Test
  void anonymousReadsGoToTheReplicaAndSignedInOnesToThePrimary() throws SQLException {
    renameOnThePrimaryAlone();
    Client anonymous = Client.at(lenient.url());

    for (String query :
        List.of(
            "{ book(id: %s) { title } }",
            "{ node(id: %s) { ... on Book { title } } }",
            "{ book(id: %s) { author { books { title } } } }",
            "{ book(id: %s) { id } browse { books { title } } }")) {
      assertThat(anonymous.data(query.formatted(book)).toString())
          .contains("Before")
          .doesNotContain("After " + book);
      assertThat(admin.data(query.formatted(book)).toString()).contains("After " + book);
    }
    assertThat(anonymous.fetch("/api/books/" + book).asString()).contains("Before");
    assertThat(admin.fetch("/api/books/" + book).asString()).contains("After");
  }

  @Test
  void signingInAndEventsDoNotWaitForTheReplica() throws SQLException {
    replica.rows("select pg_wal_replay_pause()");
    Account reader = Account.create(admin, "READER");
    assertThat(reader.client().get("{ currentUser { id } }").get("id").asText())
        .isEqualTo(reader.id());

    String added = admin.addBook("title: \"Live\"");
    String changes =
        "subscription { bookChanged(after: \"%s\") { bookId book { title } } }"
            .formatted(Subscriber.START);
    try (Socket socket = Socket.open(Client.at(lenient.url())).start("1", changes)) {
      assertThat(
              Stream.generate(socket::event)
                  .filter(event -> event.get("bookId").asText().equals(added))
                  .findFirst()
                  .map(event -> event.at("/book/title").asText()))
          .hasValue("Live");
    }
  }

  @Test
  void aQueryThatHasReadFromThePrimaryStaysThere() throws SQLException {
    replica.rows("select pg_wal_replay_pause()");
    admin.addBook("title: \"Neuromancer\", author: \"William Gibson\", isbn: \"0441569595\"");
    Client anonymous = Client.at(lenient.url());
    String lookup =
        "bookByIsbn(isbn: \"0441569595\") { __typename ... on Book { author { name } } }";

    assertThat(anonymous.get("{ " + lookup + " }").get("__typename").asText())
        .isEqualTo("NotFound");
    // The field currentUser reads through Panache, and so from the primary.
    assertThat(
            anonymous
                .data("{ currentUser { id } " + lookup + " }")
                .at("/bookByIsbn/author/name")
                .asText())
        .isEqualTo("William Gibson");
  }

  @Test
  void aReplicaThatLagsIsPassedOverUntilItHasCaughtUp() throws SQLException {
    renameOnThePrimaryAlone();
    Patience.until("the new title is served", () -> titleOn(usual).startsWith("After"));
    assertThat(isUsable(usual, replica)).isFalse();

    replica.rows("select pg_wal_replay_resume()");
    Patience.until("the replica is in use again", () -> isUsable(usual, replica));
  }

  @Test
  void whatALaggingReplicaAnsweredIsNotRemembered() throws SQLException {
    Repeated title =
        Repeated.query(Client.at(usual.url()), "{ book(id: %s) { title } }".formatted(book))
            .remembered();
    renameOnThePrimaryAlone();

    // It is read from the replica again and again, until that is passed over.
    assertThat(title.remembered().send().body()).contains("After");
  }

  @Test
  void aServerThatIsNoStandbyIsNeverUsed() throws IOException {
    assertThat(isUsable(usual, storage.primary())).isFalse();
    assertThat(usual.output()).contains("is no standby of the primary");
  }

  @Test
  void aReplicaThatIsKilledFailsNoRequest() throws IOException {
    assertThat(titleOn(lenient)).isEqualTo("Before");
    replica.kill();

    assertThat(Stream.generate(() -> titleOn(lenient)).limit(20)).containsOnly("Before");
    Patience.until("the replica is passed over", () -> !isUsable(lenient, replica));
    assertThat(lenient.isReady()).isTrue();
  }

  @Test
  void aReplicaThatFallsSilentFailsNoRequest() throws IOException {
    assertThat(titleOn(lenient)).isEqualTo("Before");
    replica.freeze();
    try {
      assertThat(Stream.generate(() -> titleOn(lenient)).limit(20)).containsOnly("Before");
    } finally {
      replica.thaw();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pg_cancel_backend", "pg_terminate_backend"})
  void aQueryThatTheReplicaCancelsIsAnsweredByThePrimary(String cancel) throws SQLException {
    // The replica replays this lock, so its readers of the table wait. Pausing keeps the lock
    // there.
    try (Connection locker = storage.primary().connect()) {
      locker.setAutoCommit(false);
      locker.createStatement().execute("lock table book");
      storage.primary().rows("select pg_switch_wal()");
      Patience.until(
          "the replica has the lock",
          () ->
              !replica
                  .rows(
                      "select from pg_locks where mode = 'AccessExclusiveLock' and relation ="
                          + " 'book'::regclass")
                  .isEmpty());
      replica.rows("select pg_wal_replay_pause()");
    }
    Client anonymous = Client.at(lenient.url());
    var overGraphQL = CompletableFuture.supplyAsync(() -> titleOn(lenient));
    var overRest =
        CompletableFuture.supplyAsync(() -> anonymous.fetch("/api/books/" + book).asString());

    String waiting = " from pg_stat_activity where wait_event_type = 'Lock'";
    Patience.until("both queries wait", () -> replica.number("select count(*)" + waiting) == 2);
    replica.rows("select " + cancel + "(pid)" + waiting);

    assertThat(overGraphQL.join()).isEqualTo("Before");
    assertThat(overRest.join()).contains("Before");
  }

  @Test
  void aMalformedUrlStopsTheStartAndIsNotLogged() throws IOException {
    Map<String, String> environment = new HashMap<>(storage.environment());
    environment.put("COLOPHON_REPLICAS_JDBC_URL", "postgres://me:hunter2@127.0.0.1/books");
    try (PackagedServer server = PackagedServer.launch(folder, environment)) {
      assertThat(server.awaitExit()).isNotZero();
      assertThat(server.output())
          .contains("COLOPHON_REPLICAS_JDBC_URL must look like")
          .doesNotContain("hunter2");
    }
  }

  private void renameOnThePrimaryAlone() throws SQLException {
    replica.rows("select pg_wal_replay_pause()");
    Patience.until(
        "replay has paused",
        () ->
            replica.number("select cast(pg_get_wal_replay_pause_state() = 'paused' as int)") == 1);
    admin.mutate("updateBook(id: %s, input: {title: \"After %s\"})".formatted(book, book));
  }

  private String titleOn(PackagedServer server) {
    return Client.at(server.url())
        .get("{ book(id: %s) { title } }".formatted(book))
        .get("title")
        .asText();
  }

  private static boolean isUsable(PackagedServer server, Postgres host) {
    return Client.at(server.url())
        .fetch("/q/metrics")
        .asString()
        .contains("replica_usable{host=\"127.0.0.1:%d\"} 1.0".formatted(host.port()));
  }

  private static PackagedServer launch(Map<String, String> settings, int... ports)
      throws IOException {
    Map<String, String> environment = new HashMap<>(storage.environment());
    environment.putAll(settings);
    environment.put(
        "COLOPHON_REPLICAS_JDBC_URL",
        IntStream.of(ports)
            .mapToObj(port -> "127.0.0.1:" + port)
            .collect(joining(",", "jdbc:postgresql://", "/" + EmbeddedPostgres.DATABASE)));
    return PackagedServer.launch(folder, environment);
  }
}
