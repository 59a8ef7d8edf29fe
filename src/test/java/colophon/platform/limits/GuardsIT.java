package colophon.platform.limits;

import static colophon.testing.Client.ADMIN_EMAIL;
import static colophon.testing.Client.ADMIN_PASSWORD;
import static colophon.testing.Client.JSON;
import static colophon.testing.Client.admin;
import static colophon.testing.Client.http;
import static colophon.testing.Client.json;
import static colophon.testing.Client.map;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import colophon.testing.StandalonePostgres;
import colophon.testing.Together;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** The limits that depend on settings, on a small heap or on the clock. */
@Slow
@Isolated
class GuardsIT {
  @TempDir static Path folder;
  private static StandalonePostgres postgres;

  @BeforeAll
  static void start() throws Exception {
    postgres = StandalonePostgres.start(folder);
  }

  @AfterAll
  static void stop() throws Exception {
    postgres.close();
  }

  @Test
  void settingsGovernTimeRateProxiesAndCors() throws Exception {
    try (PackagedServer server =
        server(
            "COLOPHON_LIMITS_TIME",
            "3s",
            "COLOPHON_RATE_LIMIT_BURST",
            "30000",
            "COLOPHON_RATE_LIMIT_PER_SECOND",
            "1",
            "COLOPHON_TRUSTED_PROXIES",
            "127.0.0.1, 127.0.0.2/31",
            "QUARKUS_HTTP_CORS_ENABLED",
            "true",
            "QUARKUS_HTTP_CORS_ORIGINS",
            "https://shop.example")) {
      Client anyone = Client.at(server.url());
      Client admin = anyone.login(ADMIN_EMAIL, ADMIN_PASSWORD);
      String id = admin.addBook("title: \"x\"");
      try (Connection holder = postgres.connect()) {
        holder.setAutoCommit(false);
        holder.createStatement().execute("lock table book");
        assertThat(
                Together.run(
                    2,
                    n ->
                        admin.error(
                            n == 0
                                ? "{ books { id } }"
                                : "mutation { deleteBook(id: %s) }".formatted(id))))
            .allMatch(
                error -> error.matches("TIME_LIMIT_EXCEEDED: .* over the limit of 3000 ms.*"));
        assertThat(
                holder
                    .createStatement()
                    .executeQuery("select from pg_locks where not granted")
                    .next())
            .as("SQL still waiting")
            .isFalse();
      }
      assertThat(admin.get("{ book(id: %s) { title } }".formatted(id)).get("title").asText())
          .isEqualTo("x");

      String costly =
          "{\"query\": \"{ authors(limit: 100, name: \\\"none\\\") { books(limit: 100) { author {"
              + " id } } } }\"}";
      assertThat(anyone.post(costly, "X-Forwarded-For", "192.0.2.1").statusCode()).isEqualTo(200);
      Response refused = anyone.post(costly, "X-Forwarded-For", "192.0.2.99, 192.0.2.1, 127.0.0.2");
      assertThat(refused.statusCode()).isEqualTo(429);
      assertThat(Long.parseLong(refused.header("Retry-After"))).isPositive();
      assertThat(anyone.post(costly, "X-Forwarded-For", "192.0.2.2").statusCode()).isEqualTo(200);
      assertThat(admin.post(costly, "X-Forwarded-For", "192.0.2.1").statusCode()).isEqualTo(200);

      Function<String, Optional<String>> allowed =
          origin ->
              Optional.ofNullable(
                  anyone
                      .post("{\"query\": \"{ hello }\"}", "Origin", origin)
                      .header("Access-Control-Allow-Origin"));
      assertThat(allowed.apply("https://shop.example")).contains("https://shop.example");
      assertThat(allowed.apply("https://other.example")).isEmpty();
    }
  }

  @Test
  void manyQueriesJustBelowTheCostLimitAreShedInsideTheHeap() throws Exception {
    try (PackagedServer server = server("COLOPHON_RATE_LIMIT_ENABLED", "false")) {
      Client anyone = Client.at(server.url());
      String rows =
          IntStream.range(0, 10_000)
              .mapToObj(n -> "Book %d,Writer %d,%s".formatted(n, n % 100, "words ".repeat(40)))
              .collect(Collectors.joining("\n", "title,author,description\n", ""));
      assertThat(
              http(anyone
                      .login(ADMIN_EMAIL, ADMIN_PASSWORD)
                      .request("/api/imports?wait=true")
                      .POST(HttpRequest.BodyPublishers.ofString(rows)))
                  .body())
          .contains("\"created\":10000");
      String heavy =
          JSON.valueToTree(
                  map(
                      "query",
                      "{ authors(limit: 100) { books(limit: 99) { id title description createdAt"
                          + " credits { role author { id name books(limit: 1) { title sortTitle"
                          + " author { name } } } } } } }"))
              .toString();
      assertThat(json(anyone.post(heavy).asString()).findValues("credits")).hasSize(9_900);

      List<Response> answers =
          Together.run(
              60, n -> anyone.post(n % 3 == 0 ? "{\"query\": \"{ books { title } }\"}" : heavy));
      assertThat(answers).extracting(Response::statusCode).containsOnly(200, 503);
      assertThat(answers)
          .filteredOn(answer -> answer.statusCode() == 503)
          .isNotEmpty()
          .allMatch(answer -> answer.header("Retry-After") != null);
      assertThat(IntStream.range(0, 20).map(n -> answers.get(3 * n).statusCode()))
          .as("small queries")
          .containsOnly(200);

      String aliased =
          IntStream.range(0, 100)
              .mapToObj(n -> "d" + n + ": description")
              .collect(Collectors.joining(" "));
      assertThat(anyone.error("{ authors(limit: 100) { books(limit: 100) { " + aliased + " } } }"))
          .startsWith("RESPONSE_LIMIT_EXCEEDED");
      assertThat(json(anyone.post(heavy).asString()).findValues("credits")).hasSize(9_900);
      // The same books with long texts: now a small cost says little about their size.
      try (Connection editor = postgres.connect()) {
        editor.createStatement().execute("update book set description = repeat('я', 5000)");
      }
      // A skipped field is loaded all the same, so the rows are large while the answer is small.
      String wordy =
          "{\"query\": \"{ authors { books(limit: 100) { id description @skip(if: true) } } }\"}";
      assertThat(Together.run(32, n -> anyone.post(wordy).statusCode())).containsOnly(200, 503);
      assertThat(json(anyone.post(wordy).asString()).findValues("id")).hasSize(2_000);
      assertThat(server.output()).doesNotContain("OutOfMemoryError", "Internal error");
    }
  }

  private static PackagedServer server(String... settings) throws IOException {
    Map<String, String> environment = new HashMap<>(postgres.environment());
    map((Object[]) settings).forEach((name, value) -> environment.put(name, (String) value));
    return PackagedServer.start(folder, environment);
  }
}
