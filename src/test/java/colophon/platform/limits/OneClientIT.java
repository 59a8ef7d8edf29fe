package colophon.platform.limits;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.LockHolder;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import colophon.testing.StandalonePostgres;
import colophon.testing.Together;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One client must not stop the others. Each case calls from an address of its own. */
@Slow
@Isolated
class OneClientIT {
  private static final int WORKERS = 16;
  private static final String FROM = "X-Forwarded-For";

  private static StandalonePostgres postgres;
  private static PackagedServer server;
  private static Client anyone;
  private static Client admin;

  @BeforeAll
  static void start(@TempDir Path folder, @TempDir Path data) throws IOException {
    postgres = StandalonePostgres.start(data);
    Map<String, String> settings = new HashMap<>(postgres.environment());
    settings.put("COLOPHON_TRUSTED_PROXIES", "127.0.0.1/32");
    settings.put("COLOPHON_LIMITS_TIME", "4s");
    server = PackagedServer.start(folder, settings);
    anyone = Client.at(server.url());
    admin = anyone.login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
    postgres.close();
  }

  @Test
  void noFieldStartsAfterTheDeadlineAndNoConnectionIsLost() throws Exception {
    String aliases =
        IntStream.range(0, 100)
            .mapToObj(n -> "b%d: book(id: 1) { id }".formatted(n))
            .collect(joining(" ", "{", "}"));
    String mutations =
        "mutation { deleteBook(id: 1) addAuthor(input: {name: \"Too Late\"}) { __typename } }";
    String lostBefore = metric("agroal_destroy_count_total");

    try (LockHolder holder = new LockHolder(postgres.connect(), "lock table book")) {
      List<JsonNode> answers = Together.run(2, n -> admin.send(n == 0 ? aliases : mutations));

      assertThat(answers)
          .allSatisfy(
              answer ->
                  assertThat(answer.findValuesAsText("code")).containsOnly("TIME_LIMIT_EXCEEDED"));
      assertThat(holder.waiting()).isZero();
    }
    assertThat(admin.get("{ authors(name: \"Too Late\") { id } }")).isEmpty();
    assertThat(metric("agroal_destroy_count_total")).isEqualTo(lostBefore);
  }

  @ParameterizedTest
  @CsvSource({"/graphql?query=%7Bauthors%7Bid%7D%7D, 192.0.2.1", "/api/authors, 192.0.2.2"})
  void aClientWithAllWorkersLetsOthersInAndPaysForItsTime(String path, String address)
      throws Exception {
    Supplier<HttpResponse<String>> slow =
        () -> Client.http(anyone.request(path).header(FROM, address));
    try (LockHolder holder = new LockHolder(postgres.connect(), "lock table author")) {
      var flood = Together.start(() -> Together.run(WORKERS + 8, n -> slow.get()));
      holder.awaitWaiting(WORKERS);

      assertThat(admin.get("{ currentUser { role } }").get("role").asText()).isEqualTo("ADMIN");
      assertThat(holder.waiting()).as("still running beside it").isEqualTo(WORKERS);
      flood.join();
    }

    HttpResponse<String> next = slow.get();
    assertThat(next.statusCode()).isEqualTo(429);
    assertThat(next.headers().firstValueAsLong("Retry-After").orElseThrow()).isBetween(1L, 21L);
    assertThat(Client.http(anyone.request(path).header(FROM, "192.0.2.3")).statusCode())
        .isEqualTo(200);
  }

  @Test
  void clientsThatStopReadingAreCutOffAndReturnTheirTurns() throws Exception {
    // Each response is larger than the buffers of a socket.
    new Imports(admin)
        .run(
            BodyPublishers.ofString(
                IntStream.range(0, 100)
                    .mapToObj(n -> "Book " + n + ("," + "字".repeat(19_000)).repeat(4))
                    .collect(joining("\n", "title,description,a,b,c\n", ""))),
            "otherColumns=keep");
    String large =
        "/graphql?query="
            + URLEncoder.encode("{books(limit:100){description again:description}}", UTF_8);
    List<Socket> stalled = new ArrayList<>();
    for (String path : List.of(large, "/api/export", "/api/export", "/api/export")) {
      stalled.add(askAndStopReading(path));
    }
    assertThat(admin.fetch("/api/export?genre=none").statusCode()).isEqualTo(503);

    for (Socket socket : stalled) {
      // Writing fails once the server has reset the connection, and reads nothing in the meantime.
      await()
          .atMost(Duration.ofMinutes(1))
          .pollInterval(Duration.ofSeconds(1))
          .untilAsserted(
              () ->
                  assertThatThrownBy(() -> socket.getOutputStream().write('\n'))
                      .isInstanceOf(SocketException.class));
      socket.close();
    }
    assertThat(admin.fetch("/api/export?genre=none").statusCode()).isEqualTo(200);
  }

  private static Socket askAndStopReading(String path) throws IOException {
    Socket socket = new Socket();
    socket.setReceiveBufferSize(4_096);
    socket.connect(
        new InetSocketAddress(
            InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort()));
    String request =
        "GET "
            + path
            + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
            + admin.token()
            + "\r\n\r\n";
    socket.getOutputStream().write(request.getBytes(US_ASCII));
    assertThat(new String(socket.getInputStream().readNBytes(12), US_ASCII))
        .isEqualTo("HTTP/1.1 200");
    return socket;
  }

  private static String metric(String name) {
    return anyone
        .fetch("/q/metrics")
        .asString()
        .lines()
        .filter(line -> line.startsWith(name))
        .findFirst()
        .orElseThrow();
  }
}
