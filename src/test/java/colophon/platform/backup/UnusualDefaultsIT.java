package colophon.platform.backup;

import static java.util.concurrent.CompletableFuture.supplyAsync;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.PackagedServer;
import colophon.testing.Repeated;
import colophon.testing.Slow;
import colophon.testing.Socket;
import colophon.testing.StandalonePostgres;
import colophon.testing.Together;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.flywaydb.core.api.MigrationVersion;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * A server upgrades and serves a 1.0.0 database that has unusual defaults, a publication of all
 * tables, its tables in a schema of their own, and pg_trgm in yet another.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Slow
class UnusualDefaultsIT {
  private static final List<String> DEFAULTS =
      List.of(
          "search_path = shop",
          "default_transaction_isolation = 'repeatable read'",
          "datestyle = 'German, DMY'",
          "intervalstyle = sql_standard",
          "timezone = 'Pacific/Chatham'",
          "standard_conforming_strings = off",
          "array_nulls = off",
          "bytea_output = escape",
          "extra_float_digits = -15",
          "gin_fuzzy_search_limit = 1",
          "plan_cache_mode = force_generic_plan",
          "lock_timeout = '500ms'",
          "statement_timeout = '2s'");

  Path folder;
  StandalonePostgres postgres;
  PackagedServer server;
  private Map<String, String> database;
  private Client admin;

  /** The variables by which Colophon reaches a database. */
  Map<String, String> routeTo(Map<String, String> direct) throws Exception {
    String role = direct.get("QUARKUS_DATASOURCE_USERNAME");
    for (String timeout : List.of("transaction", "idle_in_transaction_session")) {
      postgres.execute("alter role %s set %s_timeout = '2s'".formatted(role, timeout));
    }
    return direct;
  }

  @BeforeAll
  void start(@TempDir Path temporary) throws Exception {
    folder = temporary;
    postgres = StandalonePostgres.start(folder.resolve("postgres"));
    database = createDatabase();
    try (Connection connection = superuserOf(database)) {
      new Schema(connection).execute("create publication everything for all tables");
    }
    try (Connection connection = Contents.connect(database)) {
      connection.setAutoCommit(false);
      new Migrations(connection).applyUpTo(MigrationVersion.fromVersion("5"));
      connection.commit();
    }
    server = PackagedServer.start(folder, routeTo(database));
    admin = Client.at(server.url()).login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
  }

  @AfterAll
  void stop() throws Exception {
    if (server != null) {
      server.close();
    }
    postgres.close();
  }

  @Test
  void theCacheAnswersAndNoticesASale() {
    String sold = admin.addBook("title: \"Sold\", stock: 2");
    Repeated other = Repeated.query(admin, "{ hello }").remembered();
    Repeated stock =
        Repeated.query(admin, "{ book(id: %s) { stock } }".formatted(sold)).remembered();

    admin.mutate("adjustStock(changes: [{bookId: %s, delta: -1}])".formatted(sold));

    assertThat(stock.send().body()).contains("\"stock\":1");
    assertThat(other.isRemembered()).isTrue();
  }

  @Test
  void twoAdminsCannotBothStepDown() throws Exception {
    List<String> ids =
        List.of(
            admin.get("{ currentUser { id } }").get("id").asText(),
            Account.create(admin, "ADMIN").id());
    String demotion =
        "mutation($id: ID!) { updateUser(id: $id, input: {role: EDITOR}) { __typename } }";
    try {
      List<JsonNode> results =
          twiceBehindLock("colophon.admins", index -> admin.get(demotion, "id", ids.get(index)));

      assertThat(results)
          .filteredOn(result -> result.get("__typename").asText().equals("User"))
          .hasSize(1);
      assertThat(Contents.query(database, "select id from user_account where role = 'ADMIN'"))
          .hasSize(1);
    } finally {
      Contents.query(
          database,
          "update user_account set role = case id when %s then 'ADMIN' else 'READER' end returning id"
              .formatted(ids.get(0)));
    }
  }

  @Test
  void twoImportsOfOneFileAddItsBooksOnce() throws Exception {
    String file = "title,author\nTwice One,Ann Ames\nTwice Two,Bo Best\n";

    List<JsonNode> jobs = twiceBehindLock("colophon.import", index -> importFile(file));

    assertThat(jobs).extracting(job -> job.get("created").asInt()).containsOnly(0, 2);
    assertThat(Contents.query(database, "select title from book where title like 'Twice%'"))
        .containsExactlyInAnyOrder("Twice One", "Twice Two");
  }

  @Test
  void anImportIsFoundWholeAndCounted() throws Exception {
    StringBuilder file = new StringBuilder("title,genres\n");
    for (int index = 0; index < 1500; index++) {
      file.append("Almanac ").append(index).append(",Reference\n");
    }
    importFile(file.toString());
    // The trigger sums by chance, so this makes sure that the deletion is tried.
    admin.addBook("title: \"Atlas\", genres: [\"Reference\"]");
    Contents.query(database, "select sum_genre_counts()");

    assertThat(Contents.query(database, "select books from genre_count where key = 'reference'"))
        .containsExactly("1501");
    assertThat(admin.get("{ search(term: \"almanac\", limit: 100) { id } }")).hasSize(100);
  }

  @Test
  void eventsArrive() {
    try (Socket socket = Socket.open(admin)) {
      socket.start("1", "subscription { bookChanged { kind book { title } } }");
      var event = supplyAsync(socket::event);
      // A subscription starts a moment after it is asked for.
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> !admin.addBook("title: \"C:\\\\new\"").isEmpty() && event.isDone());

      assertThat(event.join().at("/book/title").asText()).isEqualTo("C:\\new");
    }
  }

  @Test
  void aBackupIsRestoredValueForValue() throws Exception {
    importFile("title,mystery,blank\nSaved \\N,x,\n");
    Map<String, String> copy = createDatabase();

    run(routeTo(database), "backup", "unusual.zip");
    run(routeTo(copy), "restore", "unusual.zip");

    for (String table : List.of("book", "import_job", "user_account")) {
      String rows = "select t::text from " + table + " t order by id";
      assertThat(Contents.query(copy, rows)).isNotEmpty().isEqualTo(Contents.query(database, rows));
    }
    assertThat(
            Contents.query(
                copy, "select id from import_job where array_position(column_fields, null) > 0"))
        .isNotEmpty();
  }

  /** Both actions take their snapshot, and then wait for longer than any of the timeouts allows. */
  private List<JsonNode> twiceBehindLock(String lock, IntFunction<JsonNode> action)
      throws SQLException {
    String waiting =
        "select pid from pg_locks where locktype = 'advisory' and waitstart < now() - interval"
            + " '2.5s'";
    try (Connection holder = superuserOf(database)) {
      Schema session = new Schema(holder);
      session.texts("select pg_advisory_lock(hashtext(?))", lock);
      var results = supplyAsync(() -> Together.run(2, action));
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> results.isDone() || session.texts(waiting).size() == 2);
      session.execute("select pg_advisory_unlock_all()");
      return results.join();
    }
  }

  private JsonNode importFile(String content) {
    var request = admin.request("/api/imports?wait=true").POST(BodyPublishers.ofString(content));
    JsonNode job = Client.json(Client.http(request).body());
    assertThat(job.path("status").asText()).as("%s", job).isEqualTo("DONE");
    return job;
  }

  private Map<String, String> createDatabase() throws SQLException {
    Map<String, String> created = Databases.create(postgres);
    try (Connection connection = Contents.connect(created)) {
      Schema owner = new Schema(connection);
      owner.execute(
          "create schema shop; create schema tools; create extension pg_trgm schema tools");
      for (String setting : DEFAULTS) {
        owner.execute("alter role current_user set " + setting);
      }
    }
    return created;
  }

  private Connection superuserOf(Map<String, String> owned) throws SQLException {
    return Contents.connect(postgres.environment(owned.get("QUARKUS_DATASOURCE_USERNAME")));
  }

  private void run(Map<String, String> environment, String... arguments) throws Exception {
    List<String> command = PackagedServer.command(PackagedServer.APPLICATION);
    command.addAll(List.of(arguments));
    try (var program = PackagedServer.launch(folder, environment, command)) {
      assertThat(program.awaitExit()).as("%s", program.output()).isZero();
      assertThat(program.output()).hasLineCount(1);
    }
  }
}
