package colophon.rest;

import static colophon.testing.Problem.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.testing.Client;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import colophon.testing.StandalonePostgres;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Each case calls from an address of its own, so that each has a full allowance. */
@Slow
@Isolated
class RestLimitsIT {
  private static StandalonePostgres postgres;
  private static PackagedServer server;
  private static Client anonymous;

  @BeforeAll
  static void start(@TempDir Path folder, @TempDir Path data) throws IOException {
    postgres = StandalonePostgres.start(data);
    Map<String, String> settings = new HashMap<>(postgres.environment());
    settings.put("COLOPHON_RATE_LIMIT_BURST", "10600");
    settings.put("COLOPHON_RATE_LIMIT_PER_SECOND", "1");
    settings.put("COLOPHON_TRUSTED_PROXIES", "127.0.0.1/32");
    settings.put("COLOPHON_LIMITS_TIME", "3s");
    server = PackagedServer.start(folder, settings);
    anonymous = Client.at(server.url());
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
    postgres.close();
  }

  @Test
  void aLargePageCostsMoreThanASmallOne() {
    spendMostOfTheAllowance("192.0.2.1");
    get(anonymous, "/api/books?limit=100", "192.0.2.1").then().statusCode(200);

    Response refused = get(anonymous, "/api/books?limit=100", "192.0.2.1");

    refused.then().spec(problem(429, "10600"));
    assertThat(Long.parseLong(refused.header("Retry-After"))).isPositive();
    get(anonymous, "/api/books?limit=1", "192.0.2.1").then().statusCode(200);
  }

  @Test
  void madeUpTokensSpendTheirAddressesAllowanceAndARealOneHasItsOwn() {
    Client admin = anonymous.login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
    spendMostOfTheAllowance("192.0.2.2");

    assertThat(
            IntStream.range(0, 12)
                .mapToObj(number -> anonymous.withToken("made-up-" + number))
                .map(stranger -> get(stranger, "/api/imports/1", "192.0.2.2").statusCode()))
        .startsWith(401)
        .endsWith(429);
    get(anonymous, "/api/imports/1", "192.0.2.2").then().spec(problem(429, "allowance"));
    get(admin, "/api/books", "192.0.2.2").then().statusCode(200);
  }

  @Test
  void aReadIsCancelledAtTheTimeLimit() throws SQLException {
    try (Connection blocker = postgres.connect();
        Statement statement = blocker.createStatement()) {
      blocker.setAutoCommit(false);
      statement.execute("lock table author");

      get(anonymous, "/api/authors", "192.0.2.3").then().spec(problem(503, "limit"));
      assertThat(postgres.valueOf("select count(*) from pg_locks where not granted"))
          .isEqualTo("0");
    }
  }

  @Test
  void aReadThatLosesTheDatabaseIsAnsweredWith503() throws SQLException {
    try (Connection blocker = postgres.connect();
        Statement statement = blocker.createStatement()) {
      blocker.setAutoCommit(false);
      statement.execute("lock table author");
      var answer = CompletableFuture.supplyAsync(() -> get(anonymous, "/api/authors", "192.0.2.4"));
      String endWaiters = "select count(pg_terminate_backend(pid)) from pg_locks where not granted";
      await().until(() -> !postgres.valueOf(endWaiters).equals("0"));

      answer.join().then().spec(problem(503, "database cannot be reached"));
    }
  }

  /** A login costs about 10,050, from the allowance that GraphQL and REST share. */
  private static void spendMostOfTheAllowance(String address) {
    String login =
        """
        {"query": "mutation { login(email: \\"a@example.org\\", password: \\"x\\") { __typename } }"}
        """;
    anonymous.post(login, "X-Forwarded-For", address);
  }

  private static Response get(Client caller, String path, String address) {
    return caller.given().header("X-Forwarded-For", address).when().get(path);
  }
}
