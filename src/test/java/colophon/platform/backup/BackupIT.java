package colophon.platform.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.testing.Client;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import colophon.testing.Socket;
import colophon.testing.StandalonePostgres;
import colophon.testing.Together;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One embedded server is backed up twice: under writers, and after it has stopped. */
@Slow
class BackupIT {
  private static final Map<String, String> EMBEDDED =
      Map.of("COLOPHON_RATE_LIMIT_ENABLED", "false");

  @TempDir static Path folder;
  private static StandalonePostgres external;
  private static String token;
  private static String cursor;
  private static String bookAfterCursor;
  private static int booksWritten;

  @BeforeAll
  static void backUp() throws Exception {
    external = StandalonePostgres.start(folder.resolve("external"));
    try (var server = PackagedServer.start(folder, EMBEDDED)) {
      Client admin = Client.at(server.url()).login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
      token = admin.token();
      cursor = aCursorOf(admin);
      bookAfterCursor = addReviewedBook(admin);

      AtomicBoolean writing = new AtomicBoolean(true);
      var writers =
          CompletableFuture.supplyAsync(() -> Together.run(2, index -> write(admin, writing)));
      try {
        assertThat(run(0, EMBEDDED, "backup", "busy.zip")).startsWith("Backed up");
      } finally {
        writing.set(false);
      }
      booksWritten = writers.join().stream().mapToInt(Integer::intValue).sum();
    }
    run(0, EMBEDDED, "backup", "quiet.zip");
  }

  @AfterAll
  static void stop() throws IOException {
    external.close();
  }

  @Test
  void aBackupUnderWritersIsOneSnapshotAndAServerGoesOnFromIt() throws Exception {
    Map<String, String> copy = Databases.create(external);
    run(0, copy, "restore", "busy.zip");

    assertThat(booksWritten).isPositive();
    assertThat(Contents.query(copy, "select id from book order by id"))
        .as("each book has one event")
        .contains(bookAfterCursor)
        .isEqualTo(
            Contents.query(
                copy,
                "select subject_id from event where topic = 'book' union all"
                    + " select subject_id from event_outbox where topic = 'book' order by 1"));
    assertThat(Contents.query(copy, "select sum(review_count) from book"))
        .isEqualTo(Contents.query(copy, "select count(*) from review"));

    try (var server = PackagedServer.start(folder, copy)) {
      Client admin = Client.at(server.url()).withToken(token);
      String added = addReviewedBook(admin);
      try (Socket socket = Socket.open(admin)) {
        socket.start(
            "1", "subscription { bookChanged(after: \"%s\") { bookId } }".formatted(cursor));
        List<String> expected =
            Contents.query(copy, "select id from book where id >= " + bookAfterCursor);
        assertThat(expected.stream().map(id -> socket.event().get("bookId").asText()).toList())
            .containsExactlyInAnyOrderElementsOf(expected)
            .startsWith(bookAfterCursor)
            .endsWith(added);
      }
    }
  }

  @Test
  void everyTableAndSequenceArrivesInAnExternalAndInAnEmbeddedDatabase() throws Exception {
    Map<String, String> copy = Databases.create(external);
    run(0, copy, "restore", "quiet.zip");
    run(0, Map.of("COLOPHON_DATA_DIR", "second"), "restore", "quiet.zip");

    try (var source = StandalonePostgres.start(folder.resolve("data"));
        var second = StandalonePostgres.start(folder.resolve("second"))) {
      var expected = Contents.of(source.environment());
      assertThat(expected.get("review")).hasSizeGreaterThan(booksWritten);
      assertThat(Contents.of(copy)).isEqualTo(expected);
      assertThat(Contents.of(second.environment())).isEqualTo(expected);
    }
    assertThat(Files.getPosixFilePermissions(folder.resolve("quiet.zip")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void aDailyBackupRestoresAndTheCopyLeavesTheOriginalsFilesAlone() throws Exception {
    Map<String, String> original = Databases.create(external);
    run(0, original, "restore", "quiet.zip");
    Path first = awaitDailyBackup(original);
    try (Connection connection = Contents.connect(original)) {
      new Schema(connection)
          .execute("update scheduled_backup set started_at = started_at - interval '3 days'");
    }
    Path second = awaitDailyBackup(original);
    assertThat(List.of(first, second)).doesNotHaveDuplicates().allMatch(Files::exists);

    Map<String, String> copy = Databases.create(external);
    run(0, copy, "restore", second.toString());
    assertThat(Contents.query(copy, "select id from book order by id"))
        .hasSizeGreaterThan(booksWritten)
        .isEqualTo(Contents.query(original, "select id from book order by id"));
    copy.put("COLOPHON_BACKUP_KEEP", "1");
    assertThat(List.of(first, second, awaitDailyBackup(copy)))
        .doesNotHaveDuplicates()
        .allMatch(Files::exists);
  }

  /** Runs a server until it has written a backup, and returns the file. */
  private static Path awaitDailyBackup(Map<String, String> database) throws Exception {
    Map<String, String> settings = new HashMap<>(database);
    settings.put("COLOPHON_BACKUP_DIR", "daily");
    try (var server = PackagedServer.start(folder, settings)) {
      Client admin = Client.at(server.url()).withToken(token);
      Pattern written = Pattern.compile("Wrote the backup (.*)\\.");
      await().atMost(Duration.ofMinutes(1)).until(() -> written.matcher(server.output()).find());
      Instant at =
          Instant.parse(
              admin.get("{ backupStatus { lastSuccessAt } }").get("lastSuccessAt").asText());
      await()
          .until(
              () ->
                  admin
                      .fetch("/q/metrics")
                      .asString()
                      .contains(
                          "backup_last_success_timestamp_seconds " + (double) at.getEpochSecond()));
      return folder.resolve(
          written.matcher(server.output()).results().findFirst().orElseThrow().group(1));
    }
  }

  @Test
  void aSchemaFromANewerReleaseIsNotServed() throws Exception {
    Map<String, String> copy = Databases.create(external);
    run(0, copy, "restore", "quiet.zip");
    try (Connection connection = Contents.connect(copy)) {
      new Schema(connection)
          .execute(
              "insert into flyway_schema_history values"
                  + " (9999, '9999', 'later', 'SQL', 'V9999__later.sql', 1, 'x', now(), 1, true)");
    }
    var before = Contents.of(copy);
    assertThat(run(1, copy)).contains("schema 9999, from a newer release").doesNotContain("\tat ");
    assertThat(Contents.of(copy)).isEqualTo(before);
  }

  @Test
  void helpAndMistakesStartNothing() throws Exception {
    var unused = Map.of("COLOPHON_DATA_DIR", "unused");
    assertThat(run(0, unused, "--help")).contains("backup FILE", "restore FILE");
    assertThat(run(0, unused, "--version")).matches("Colophon \\d\\S+\\R");
    assertThat(run(2, unused, "bakup")).contains("\"bakup\"").hasLineCount(1);
    assertThat(run(2, unused, "restore")).contains("takes one file").hasLineCount(1);
    assertThat(run(1, unused, "restore", "absent.zip")).contains("is no file").hasLineCount(1);
    assertThat(run(1, unused, "backup", "new.zip")).contains("no database").hasLineCount(1);
    assertThat(folder.resolve("unused")).doesNotExist();
  }

  /** A subscription starts a moment after it is asked for, so this writes until an event comes. */
  private static String aCursorOf(Client admin) {
    try (Socket socket = Socket.open(admin)) {
      socket.start("1", "subscription { bookChanged { bookId cursor } }");
      var first = CompletableFuture.supplyAsync(socket::event);
      while (!first.isDone()) {
        addReviewedBook(admin);
      }
      first.join();
      String last = addReviewedBook(admin);
      while (true) {
        var event = socket.event();
        if (event.get("bookId").asText().equals(last)) {
          return event.get("cursor").asText();
        }
      }
    }
  }

  private static int write(Client admin, AtomicBoolean writing) {
    int count = 0;
    for (; writing.get(); count++) {
      addReviewedBook(admin);
    }
    return count;
  }

  private static String addReviewedBook(Client admin) {
    String id = admin.addBook("title: \"Мы, \\\"1984\\\" \\\\N\"");
    admin.get(
        "mutation($b: ID!) { addReview(bookId: $b, input: {rating: 4}) { __typename } }", "b", id);
    return id;
  }

  /** What the program printed. */
  private static String run(int status, Map<String, String> environment, String... arguments)
      throws IOException {
    List<String> command = PackagedServer.command(PackagedServer.APPLICATION);
    command.addAll(List.of(arguments));
    try (var program = PackagedServer.launch(folder, environment, command)) {
      assertThat(program.awaitExit()).as("%s", program.output()).isEqualTo(status);
      return program.output();
    }
  }
}
