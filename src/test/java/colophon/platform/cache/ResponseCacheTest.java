package colophon.platform.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.platform.graphql.schema.ServedSchema;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Repeated;
import colophon.testing.Statements;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLInputObjectType;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ResponseCacheTest {
  @Inject Database database;
  @Inject DataSource pool;
  @Inject ChangeLog log;
  @Inject Flyway flyway;
  @Inject ServedSchema served;

  private Client admin;
  private String emma;
  private String dune;
  private String copy;

  @BeforeEach
  void addBooks() {
    Client.emptyCatalogue();
    admin = Client.admin();
    emma = admin.addBook("title: \"Emma\", author: \"Jane Austen\", stock: 1, priceCents: 500");
    dune = admin.addBook("title: \"Dune\", author: \"Frank Herbert\", stock: 5");
    copy =
        admin
            .mutate(
                "addCopy(bookId: %s, input: {barcode: 'E1'})".formatted(emma), "... on Copy { id }")
            .get("id")
            .asText();
    admin.mutate("addBorrower(input: {name: 'A pupil', card: 'C1'})");
  }

  @Test
  void aHitIsTheSameResponseAndRunsNoQuery() {
    Repeated book = remembered("{ book(id: %s) { title author { name } } }".formatted(emma));

    assertThat(Statements.withCacheDuring(book::send)).isZero();
    assertThat(book.send().body()).isEqualTo(book.sendUncached().body()).contains("Jane Austen");
    String tag = book.send().headers().firstValue("ETag").orElseThrow();
    assertThat(
            Client.http(Client.anonymous().request(book.path()).header("If-None-Match", tag))
                .statusCode())
        .isEqualTo(304);
  }

  @Test
  void takesAtMostAQuarterOfTheHeap() {
    long heap = Runtime.getRuntime().maxMemory();

    assertThat(ResponseCache.withinTheHeap(heap)).isEqualTo(heap / 4);
    assertThat(ResponseCache.withinTheHeap(1_000)).isEqualTo(1_000);
  }

  @Test
  void aBatchIsRememberedForItsOwnMediaType() {
    String batch = "[{\"query\": \"{ hello }\"}, {\"query\": \"{ books { title } }\"}]";
    await()
        .until(() -> "Colophon; hit".equals(Client.anonymous().post(batch).header("Cache-Status")));

    Response other = Client.anonymous().post(batch, "Accept", "application/graphql-response+json");
    assertThat(other.contentType()).startsWith("application/graphql-response+json");
    assertThat(other.asString()).isEqualTo(Client.anonymous().post(batch).asString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "adjustStock(changes: [{bookId: EMMA, delta: -1}], kind: SALE, idempotencyKey: 'EMMA')",
        "adjustStock(changes: [{bookId: EMMA, copyId: COPY, delta: -1}], kind: SALE)",
        "reserveStock(lines: [{bookId: EMMA}])",
        "reserveStock(lines: [{bookId: EMMA, copyId: COPY}])",
        "checkOut(barcode: 'E1', card: 'C1')"
      })
  void aSaleAHoldOrALoanDropsOnlyItsBookAndTheListsByStock(String call) {
    Repeated other = remembered("{ book(id: %s) { available } }".formatted(dune));
    Repeated otherPage = Repeated.page(admin, "/books/" + dune).remembered();
    Repeated own = remembered("{ search(term: \"emma\") { available } }");
    List<Repeated> lists =
        Stream.of("inStock: false", "maxStock: 0", "updatedSince: \"2999-01-01T00:00:00Z\"")
            .map(
                filter ->
                    remembered(
                        "{ booksConnection(filter: {%s}) { totalCount } }".formatted(filter)))
            .toList();

    assertThat(admin.mutate(call.replace("EMMA", emma).replace("COPY", copy), "").has("message"))
        .isFalse();

    assertThat(other.isRemembered()).isTrue();
    assertThat(otherPage.isRemembered()).isTrue();
    assertThat(own.send().body()).contains("\"available\":1");
    assertThat(lists).noneMatch(Repeated::isRemembered);
  }

  @Test
  void whatAnonymousCallersCannotReadDropsNothing() {
    Account reader = Account.create("READER");
    Repeated books = remembered("{ books { title } }");

    Client again = Client.anonymous().login(reader.email(), Account.PASSWORD);
    assertThat(again.mutate("setLibraryEntry(bookId: %s, input: {notes: 'Mine'})".formatted(emma)))
        .isEqualTo("LibraryEntry");
    again.get("mutation { logout }");
    assertThat(admin.mutate("addBorrower(input: {name: 'Another'})")).isEqualTo("Borrower");

    assertThat(books.isRemembered()).isTrue();
  }

  @Test
  void aListShowsItsNewMemberAtOnce() {
    Repeated found = remembered("{ search(term: \"persuasion\") { title } }");
    Repeated page = Repeated.page(admin, "/search?q=persuasion").remembered();

    admin.addBook("title: \"Persuasion\"");

    assertThat(found.send().body()).contains("Persuasion");
    assertThat(page.send().body()).contains("Persuasion");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "update author set bio = 'Changed'",
        "update book set stock = 9, subtitle = 'Changed' where title = 'Emma'",
        "update copy set location = 'Changed'",
        "set local session_replication_role = replica; update author set bio = 'Changed'",
        "alter table author alter bio type text using 'Changed'"
      })
  void plainSqlIsSeenAtOnce(String statement) {
    Repeated books = remembered("{ books { subtitle author { bio } copies { location } } }");
    Repeated unrelated = remembered("{ hello }");

    database.execute(Sql.of(statement));

    assertThat(books.send().body()).contains("Changed");
    assertThat(unrelated.isRemembered()).isFalse();
  }

  @Test
  void aTransactionThatCommitsAfterLaterOnesIsSeen() throws SQLException {
    try (Connection slow = pool.getConnection();
        Statement statement = slow.createStatement()) {
      slow.setAutoCommit(false);
      statement.execute("update book set stock = 77 where id = " + dune);
      admin.mutate("adjustStock(changes: [{bookId: %s, delta: 1}])".formatted(emma));
      Repeated stock = remembered("{ book(id: %s) { stock } }".formatted(dune));
      assertThat(stock.send().body()).contains("\"stock\":5");

      slow.commit();

      assertThat(stock.send().body()).contains("\"stock\":77");
    }
  }

  @Test
  void aHoldThatExpiresIsSeenWithoutAnyCommit() {
    admin.mutate("reserveStock(lines: [{bookId: %s, copyId: %s}])".formatted(emma, copy));
    database.execute(
        Sql.of("update reservation_line set held_until = clock_timestamp() + interval '1 second'"));
    Repeated status = remembered("{ copyByBarcode(barcode: \"E1\") { status } }");

    await().until(() -> database.longs(Sql.of("select book_id from live_hold")).isEmpty());

    assertThat(status.send().body()).contains("AVAILABLE");
  }

  @Test
  void aChangeIsNotLostWithTheRowsOfTheLog() {
    Repeated stock = remembered("{ book(id: %s) { stock } }".formatted(dune));

    database.execute(Sql.of("update book set stock = 77"));
    log.removeExpired();

    assertThat(stock.send().body()).contains("\"stock\":77");
  }

  @Test
  void aWriterNeedsNeitherTheSchemaOnItsPathNorARightOnTheLog() throws SQLException {
    Repeated stock = remembered("{ book(id: %s) { stock } }".formatted(dune));

    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(
          """
          create role warehouse; grant usage on schema public to warehouse;
          grant select, update on book to warehouse;
          set local role warehouse; set local search_path = '';
          update public.book set stock = 78;
          reset role; drop owned by warehouse; drop role warehouse
          """);
    }

    assertThat(stock.send().body()).contains("\"stock\":78");
  }

  /** The apply worker of logical replication has this role, and fires only row triggers. */
  @Test
  void aReplicatedRowIsLoggedWithoutTheStatementTrigger() throws SQLException {
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      statement.execute(
          """
          alter table author disable trigger log_any_change;
          set local session_replication_role = replica;
          update author set bio = 'Replicated'
          """);
      boolean isLogged =
          statement
              .executeQuery(
                  "select from change_log where xid = pg_current_xact_id() and node_id = 0")
              .next();
      connection.rollback();

      assertThat(isLogged).isTrue();
    }
  }

  @Test
  void whileTriggersAreOffEveryCommitDropsEverythingAndAStartRestoresThem() {
    database.execute(Sql.of("alter table author disable trigger log_any_change"));
    try {
      Repeated authors = remembered("{ authors { bio } }");
      database.execute(Sql.of("update author set bio = 'Changed'"));
      assertThat(authors.send().body()).contains("Changed");
    } finally {
      flyway.migrate();
    }

    Repeated authors = remembered("{ authors { bio } }");
    Client.admin();
    assertThat(authors.isRemembered()).isTrue();
  }

  @Test
  void aTableOfAFutureMigrationDropsEverything() {
    database.execute(Sql.of("create table future (id bigint primary key)"));
    try {
      flyway.migrate();
      Repeated books = remembered("{ books { title } }");

      database.execute(Sql.of("insert into future values (1)"));

      assertThat(books.isRemembered()).isFalse();
    } finally {
      database.execute(Sql.of("drop table future"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"{ bookChanges { cursor } }", "{ users { id } }", "{ nonsense }"})
  void theEventLogAndErrorsAreNeverRemembered(String query) {
    remembered("{ hello }");
    Repeated request = Repeated.query(admin, query);

    assertThat(List.of(request.send(), request.send(), request.send())).noneMatch(Repeated::isHit);
  }

  @Test
  void signedInCallersAndMutationsPassTheCacheBy() {
    Repeated caller = remembered("{ currentUser { email } }");

    assertThat(admin.fetch(caller.path()).asString()).contains(Client.ADMIN_EMAIL);
    assertThat(caller.send().body()).doesNotContain(Client.ADMIN_EMAIL);
    assertThat(Stream.generate(() -> Client.admin().token()).limit(3)).doesNotHaveDuplicates();
  }

  @Test
  void aHitCountsInTheMetrics() {
    Repeated hello = remembered("{ hello }");
    double operations = metric("graphql_operation_cost_count");
    double hits = metric("response_cache_requests_total{result=\"hit\"}");

    assertThat(hello.isRemembered()).isTrue();

    assertThat(metric("graphql_operation_cost_count")).isEqualTo(operations + 1);
    assertThat(metric("response_cache_requests_total{result=\"hit\"}")).isEqualTo(hits + 1);
    assertThat(metric("response_cache_size_bytes")).isPositive();
  }

  @Test
  void aResponseDoesNotOutliveTheDate() {
    long midnightInNepal = Instant.parse("2026-03-01T18:15:00Z").toEpochMilli();
    var response =
        new Remembered(
            new Reply(0, http -> {}), List.of(), new long[0], false, 0, midnightInNepal - 10);

    assertThat(response.hasSameDateAs(midnightInNepal - 1)).isTrue();
    assertThat(response.hasSameDateAs(midnightInNepal)).isFalse();
  }

  /**
   * A sale drops only the responses that show its book, unless {@link Dependencies} knows better.
   */
  @Test
  void everyWayToChooseBooksHasBeenCheckedForWhetherASaleAffectsIt() {
    var schema = served.schema();
    assertThat(((GraphQLInputObjectType) schema.getType("BookFilter")).getFields())
        .extracting(field -> field.getName())
        .as("if a sale can change what a new filter matches, add it to STOCK_FILTERS")
        .hasSize(22)
        .contains("inStock", "maxStock", "updatedSince");
    for (String choice : List.of("BookOrder", "Facet")) {
      assertThat(((GraphQLEnumType) schema.getType(choice)).getValues())
          .extracting(value -> value.getName())
          .noneMatch(name -> name.matches(".*(STOCK|AVAILAB|UPDATED|SOLD|SALES|LOAN).*"));
    }
  }

  private Repeated remembered(String query) {
    return Repeated.query(admin, query).remembered();
  }

  private double metric(String name) {
    return admin
        .fetch("/q/metrics")
        .asString()
        .lines()
        .filter(line -> line.startsWith(name + " "))
        .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
        .findFirst()
        .orElseThrow();
  }
}
