package colophon.platform.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.catalog.index.SearchEntry;
import colophon.platform.api.paging.Cursor;
import colophon.platform.text.Folding;
import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.PackagedServer;
import colophon.testing.Socket;
import colophon.testing.StandalonePostgres;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's code carries on from the data of every release in src/test/releases. */
class ReleasesIT {
  private static final Path MIGRATIONS = Path.of("src/main/resources/db/migration");

  /**
   * For each release, the keys that a later migration recomputes. {@link #assertNameKeysAreCurrent}
   * checks them.
   */
  private static final Map<String, Set<String>> RECOMPUTED =
      Map.of("1.0.0", Set.of("author.match_key", "book_search.author_hash"));

  /** They have rows only after a call to Open Library, and while a bulk edit runs. */
  private static final Set<String> MAY_BE_EMPTY = Set.of("request_turn", "job_selection");

  /** It holds no data, but a migration's request for what {@link #assertKeysAreRebuilt} checks. */
  private static final String REBUILD_REQUEST = "key_rebuild";

  /** Tables that a later migration has replaced, and the queries that give their rows now. */
  private static final Map<String, String> REPLACED =
      Map.of(
          "deleted_review",
          setAside("review", "signer_id"),
          "deleted_library_entry",
          setAside("library_entry", "owner_id"),
          "stock_receipt",
          """
          select *, request_digest as changes_digest,
                 array(select cast(level ->> 'bookId' as bigint) from json_array_elements(levels) level) as book_ids,
                 array(select cast(level ->> 'stock' as integer) from json_array_elements(levels) level) as stocks
          from receipt, json_extract_path(cast(result as json), 'levels') levels
          """);

  private static String setAside(String table, String userColumn) {
    return """
    select original.* from set_aside_row,
        jsonb_populate_record(cast(null as %1$s), content || jsonb_build_object('book_id', book_id, 'user_id', %2$s)) original
    where source = '%1$s' and reason = 'TRASHED'
    """
        .formatted(table, userColumn);
  }

  static List<Path> releases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/releases"))) {
      return files.filter(Files::isDirectory).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void noReleasedMigrationWasEdited(Path release) throws Exception {
    List<String> lines = Files.readAllLines(release.resolve("migrations.sha256"));
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      String[] sumAndName = line.split("  ", 2);
      byte[] migration = Files.readAllBytes(MIGRATIONS.resolve(sumAndName[1]));
      assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(migration)))
          .as("%s is released. Put the change in a new migration.", sumAndName[1])
          .isEqualTo(sumAndName[0]);
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsBackupIsRestoredWholeAndServedAsItWas(Path release, @TempDir Path folder)
      throws Exception {
    try (var postgres = StandalonePostgres.start(folder);
        var backup = BackupFile.open(release.resolve("backup.zip"))) {
      Map<String, String> settings = new HashMap<>(Databases.create(postgres));
      try (Connection connection = Contents.connect(settings)) {
        Restore.load(backup, connection);
        assertIsMigrated(connection);
        assertHasEveryValue(
            backup,
            new Schema(connection),
            RECOMPUTED.getOrDefault(release.getFileName().toString(), Set.of()));
        assertNameKeysAreCurrent(connection);
        new Schema(connection).execute("update receipt set created_at = now(); commit");
      }

      settings.put("COLOPHON_EVENTS_RETENTION", "36500d");
      settings.put("COLOPHON_HISTORY_RETENTION", "36500d");
      settings.put("COLOPHON_HISTORY_TRASH_RETENTION", "36500d");
      try (var server = PackagedServer.start(folder, settings)) {
        JsonNode served = Client.json(Files.readString(release.resolve("served.json")));
        Client anyone = Client.at(server.url());
        assertAnswersAsBefore(anyone, served);
        assertKeysAreRebuilt(anyone);
        Client editor = anyone.withToken(served.get("apiToken").asText());
        assertEventsGoOn(editor, served);
        assertNamesStillMatch(editor);
        if (backup.manifest().tables().containsKey("stock_receipt")) {
          assertTrashKeysAndMergesOf110Work(
              anyone.withToken(served.get("sessionToken").asText()), served);
        }
      }
    }
  }

  private static void assertIsMigrated(Connection connection) throws Exception {
    var known = new Migrations(connection).known();
    assertThat(new Schema(connection).version())
        .isEqualTo(known.get(known.size() - 1).getVersion());
  }

  /**
   * Later migrations may add tables and columns. One that rewrites values must be answered here.
   */
  private static void assertHasEveryValue(BackupFile backup, Schema schema, Set<String> recomputed)
      throws Exception {
    schema.execute("set time zone 'UTC'");
    for (var table : backup.manifest().tables().entrySet()) {
      String name = table.getKey();
      if (name.equals(REBUILD_REQUEST)) {
        continue;
      }
      String columns = Schema.quoted(table.getValue().columns());
      StringWriter restored = new StringWriter();
      schema
          .copier()
          .copyOut(
              "copy (select %s from (%s) found) to stdout"
                  .formatted(columns, REPLACED.getOrDefault(name, "table " + Schema.quoted(name))),
              restored);
      try (InputStream saved = backup.rowsOf(name)) {
        List<String> names =
            table.getValue().columns().stream().map(column -> name + "." + column).toList();
        assertThat(without(recomputed, restored.toString(), names))
            .as(name)
            .matches(rows -> !rows.isEmpty() || MAY_BE_EMPTY.contains(name), "has rows")
            .containsExactlyInAnyOrderElementsOf(
                without(recomputed, new String(saved.readAllBytes(), UTF_8), names));
      }
    }
  }

  private static List<List<String>> without(
      Set<String> recomputed, String rows, List<String> columns) {
    return rows.lines()
        .map(row -> row.split("\t", -1))
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .filter(index -> !recomputed.contains(columns.get(index)))
                    .mapToObj(index -> cells[index])
                    .toList())
        .toList();
  }

  private static void assertNameKeysAreCurrent(Connection connection) throws SQLException {
    try (var statement = connection.createStatement()) {
      var authors = statement.executeQuery("select name, match_key from author");
      while (authors.next()) {
        assertThat(authors.getString(2)).isEqualTo(Folding.nameKey(authors.getString(1)));
      }
      var books =
          statement.executeQuery(
              """
              select (select name from credit join author on id = author_id
                      where book_id = entry.book_id and role = 'AUTHOR' order by position limit 1), author_hash
              from book_search entry
              """);
      while (books.next()) {
        assertThat(books.getInt(2)).isEqualTo(SearchEntry.authorHash(books.getString(1)));
      }
    }
  }

  /** A row finds its book by the title and the key of the first author's name. */
  private static void assertNamesStillMatch(Client editor) {
    String title =
        editor
            .get("{ authors(name: \"Tolkien\") { books { title } } }")
            .at("/0/books/0/title")
            .asText();
    var file =
        BodyPublishers.ofString(
            "title,author\n\"%s\",JRR Tolkien\n".formatted(title.replace("\"", "\"\"")));

    assertThat(new Imports(editor).run(file, "dryRun=true").get("created").asInt()).isZero();
  }

  private static void assertAnswersAsBefore(Client anyone, JsonNode served) {
    String query = served.get("query").asText();
    Client byPassword =
        anyone.login(served.at("/login/email").asText(), served.at("/login/password").asText());
    Client byOldSession = anyone.withToken(served.get("sessionToken").asText());

    assertThat(plain(byPassword.data(query))).isEqualTo(plain(served.get("data")));
    assertThat(plain(byOldSession.data(query))).isEqualTo(plain(served.get("data")));
  }

  /** The order by author has no keys at all until they are rebuilt. */
  private static void assertKeysAreRebuilt(Client anyone) {
    JsonNode edges = anyone.get("{ booksConnection(orderBy: AUTHOR_ASC) { edges { cursor } } }");
    assertThat(edges.findValuesAsText("cursor"))
        .isNotEmpty()
        .allSatisfy(cursor -> assertThat(Cursor.decode(cursor).orElseThrow().key()).isNotEmpty());
  }

  /** JavaScript, which recorded the answers, writes 5.0 as 5. */
  private static String plain(JsonNode answer) {
    return answer.toString().replaceAll("(\":\\d+)\\.0(?=[,}])", "$1");
  }

  /** The last events of the backup were not yet published. New ids and positions follow the old. */
  private static void assertEventsGoOn(Client editor, JsonNode served) {
    try (Socket socket = Socket.open(editor)) {
      socket.start(
          "1",
          "subscription { bookChanged(after: %s) { kind bookId } }"
              .formatted(served.get("cursor")));
      long added = Long.parseLong(editor.addBook("title: \"After the restore\""));
      for (JsonNode event : served.get("eventsAfterCursor")) {
        assertThat(socket.event()).isEqualTo(event);
        assertThat(added).isGreaterThan(event.get("bookId").asLong());
      }
      assertThat(socket.event().get("bookId").asLong()).isEqualTo(added);
    }
  }

  private static void assertTrashKeysAndMergesOf110Work(Client admin, JsonNode served) {
    String deleted = admin.get("{ deletedBooks { id } }").at("/1/id").asText();
    assertThat(
            admin.mutate(
                "restoreBook(id: %s)".formatted(deleted),
                "... on Book { reviews { rating } myEntry { currentPage } }"))
        .isEqualTo(
            Client.quoted(
                "{'__typename': 'Book', 'reviews': [{'rating': 2.0}], 'myEntry': {'currentPage':"
                    + " 12}}"));

    String hobbit = served.at("/data/misspelt/0/id").asText();
    assertThat(
            admin
                .mutate(
                    "adjustStock(changes: [{bookId: %s, delta: 3}], idempotencyKey: 'delivery 1')"
                        .formatted(hobbit),
                    "... on StockAdjustment { levels { stock book { stock } } }")
                .get("levels"))
        .isEqualTo(Client.quoted("[{'stock': 3, 'book': {'stock': 3}}]"));

    JsonNode merge =
        admin
            .get(
                "{ book(id: %s) { history { mergedId } } }"
                    .formatted(served.at("/data/mergedBook/id")))
            .at("/history/0/mergedId");
    assertThat(admin.mutate("undoMerge(duplicateId: %s)".formatted(merge))).isEqualTo("Conflict");
  }
}
