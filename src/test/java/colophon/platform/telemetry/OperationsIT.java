package colophon.platform.telemetry;

import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.platform.telemetry.Collector.Span;
import colophon.testing.Client;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import colophon.testing.StandalonePostgres;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** What an operator sees of the packaged server: traces, the log and the probes. */
@Slow
@Isolated
class OperationsIT {
  private static Collector collector;
  private static StandalonePostgres postgres;
  private static PackagedServer server;
  private static Client caller;

  @BeforeAll
  static void start(@TempDir Path folder, @TempDir Path data) throws IOException, SQLException {
    collector = new Collector();
    postgres = StandalonePostgres.start(data);
    postgres.execute("create database watched");
    Map<String, String> settings = new HashMap<>(postgres.environment("watched"));
    settings.put("QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT", collector.endpoint());
    settings.put("QUARKUS_OTEL_BSP_SCHEDULE_DELAY", "50ms");
    settings.put("COLOPHON_LOG_SLOW_OPERATION", "0s");
    server = PackagedServer.start(folder, settings);
    caller = Client.at(server.url());
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
    postgres.close();
    collector.close();
  }

  @Test
  void aTraceLeadsFromTheRequestThroughTheResolverToSql() {
    Client admin = caller.login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
    admin.addBook("title: \"hush title\", credits: [{name: \"hush name\"}], genres: [\"hush\"]");
    admin.error("{ booksConnection(after: \"hush\") { nodes { id } } }");
    String query =
        "query Shelf($g: String) { hush: books(filter: {genre: $g}) { credits { role } } }";
    String graphql =
        traced("/graphql?query=" + encode(query) + "&variables=" + encode("{\"g\": \"hush\"}"));
    String rest = traced("/api/books?genre=hush");

    await()
        .untilAsserted(
            () -> {
              assertThat(paths(graphql))
                  .anyMatch(path -> path.matches("GET /graphql > Query.books > SELECT.*"))
                  .anyMatch(path -> path.matches("GET /graphql > Book.credits > SELECT.*"));
              assertThat(paths(rest)).anyMatch(path -> path.startsWith("GET /api/books > SELECT"));
            });
    assertThat(collector.spans())
        .anyMatch(span -> span.trace().equals(graphql) && span.content().contains("Shelf"))
        .anyMatch(span -> span.content().contains("BAD_USER_INPUT"))
        .noneMatch(span -> span.content().contains("hush"))
        .noneMatch(span -> span.content().contains(Client.ADMIN_PASSWORD));
  }

  @Test
  void aFailedStatementIsTracedWithoutItsValuesAndLoggedUnderTheRequestId() throws Exception {
    Client admin = caller.login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
    int known = collector.spans().size();
    execute("alter table author add constraint picky check (name <> 'hush author')");
    execute("alter table credit rename to hidden");
    HttpResponse<String> answer;
    try {
      admin.send("mutation { addAuthor(input: {name: \"hush author\"}) { __typename } }");
      answer = Client.http(caller.request("/api/books?authorId=1"));
    } finally {
      execute("alter table hidden rename to credit");
    }

    assertThat(answer.statusCode()).isEqualTo(500);
    assertThat(answer.body()).doesNotContain("credit");
    assertThat(server.output()).contains(requestId(answer) + " Internal error");
    await()
        .until(
            () ->
                collector.spans().stream()
                    .skip(known)
                    .anyMatch(span -> span.name().equals("Mutation.addAuthor")));
    assertThat(collector.spans()).noneMatch(span -> span.content().contains("hush"));
  }

  @Test
  void aMissingResponseFromTheCollectorDoesNotHoldBackLaterSpans() {
    collector.withholdNextResponse();
    String unanswered = traced("/api/books");
    await().until(() -> !paths(unanswered).isEmpty());

    String later = traced("/api/books");

    // The wait must end before the exporter closes the idle connection, which it does after 10 s.
    await()
        .atMost(Duration.ofSeconds(8))
        .untilAsserted(() -> assertThat(paths(later)).isNotEmpty());
  }

  @Test
  void aSlowOperationIsLoggedWithoutItsValues() throws IOException {
    String body =
        """
        {"query": "query Slow($n: String) { authors(name: $n) { id } a: authors(name: \\"mum\\") { id } }",
         "variables": {"n": "mum"}}
        """;
    HttpResponse<String> answer =
        Client.http(
            caller
                .request("/graphql")
                .header("Content-Type", "application/json")
                .POST(ofString(body)));

    assertThat(server.output())
        .containsPattern(
            requestId(answer) + " Slow operation: type=query name=Slow cost=40 duration=\\d+ms")
        .doesNotContainPattern("\\bmum\\b");
  }

  @Test
  void readinessFollowsTheDatabaseAndLivenessDoesNot() throws SQLException {
    postgres.execute("alter database watched allow_connections false");
    try {
      postgres.execute(
          "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = 'watched'");
      await().atMost(Duration.ofSeconds(30)).until(() -> status("/q/health/ready") == 503);
      assertThat(status("/q/health/live")).isEqualTo(200);
    } finally {
      postgres.execute("alter database watched allow_connections true");
    }
    await().atMost(Duration.ofSeconds(30)).until(server::isReady);
    assertThat(status("/api/books")).isEqualTo(200);
  }

  private static void execute(String sql) throws SQLException {
    try (var connection = postgres.connect("watched");
        var statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Sends a GET as part of a new trace, and returns the trace's id. */
  private static String traced(String path) {
    String trace = UUID.randomUUID().toString().replace("-", "");
    HttpResponse<String> answer =
        Client.http(
            caller.request(path).header("traceparent", "00-" + trace + "-0000000000000001-01"));
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
    return trace;
  }

  /** Each span of a trace as the names that lead to it, such as "request > resolver". */
  private static List<String> paths(String trace) {
    Map<String, Span> byId = new HashMap<>();
    collector.spans().stream()
        .filter(span -> span.trace().equals(trace))
        .forEach(span -> byId.put(span.id(), span));
    List<String> paths = new ArrayList<>();
    for (Span leaf : byId.values()) {
      List<String> names = new ArrayList<>();
      for (Span span = leaf; span != null; span = byId.get(span.parent())) {
        names.add(0, span.name());
      }
      paths.add(String.join(" > ", names));
    }
    return paths;
  }

  private static String requestId(HttpResponse<String> answer) {
    return answer.headers().firstValue("X-Request-Id").orElseThrow();
  }

  private static int status(String path) {
    return caller.fetch(path).statusCode();
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
