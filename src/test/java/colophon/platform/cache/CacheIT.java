package colophon.platform.cache;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.PackagedServer;
import colophon.testing.Repeated;
import colophon.testing.Slow;
import colophon.testing.StandalonePostgres;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two nodes on one database. */
@Slow
class CacheIT {
  private static final long SEED = Long.getLong("cache.seed", 1);
  private static final int WRITES = Integer.getInteger("cache.writes", 250);
  private static final int BOOKS = 6;
  private static final String BOOK =
      """
      { title version updatedAt stock available genres averageRating cover { url } author { name bio bookCount }
        nextInSeries { available } work { editions { stock } } reviews { user { displayName } }
        copies { status dueOn location } }
      """;

  @TempDir static Path folder;
  private static StandalonePostgres postgres;
  private static final List<PackagedServer> NODES = new ArrayList<>();

  @BeforeAll
  static void start() throws IOException {
    postgres = StandalonePostgres.start(folder.resolve("database"));
    NODES.add(launch("COLOPHON_RATE_LIMIT_ENABLED", "false"));
    NODES.add(launch("COLOPHON_RATE_LIMIT_ENABLED", "false"));
    for (PackagedServer node : NODES) {
      node.awaitReady();
    }
  }

  @AfterAll
  static void stop() throws IOException {
    NODES.forEach(PackagedServer::close);
    postgres.close();
  }

  @Test
  void afterAnyWriteOnEitherNodeEachResponseEqualsAnUncachedOne() throws SQLException {
    Client first = Client.at(NODES.get(0).url()).login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
    List<Client> admins = List.of(first, new Client(NODES.get(1).url(), first.token()));
    List<String> books = fillCatalogue(first);
    List<Repeated> requests =
        admins.stream().flatMap(node -> requestsTo(node, books).stream()).toList();
    Random random = new Random(SEED);
    RandomWrites writes = new RandomWrites(random, postgres);
    int hits = 0;

    for (int step = 0; step < WRITES; step++) {
      String write = writes.next(admins.get(random.nextInt(2)));
      // Only some are sent, so that a response may have to survive several writes.
      for (Repeated request : requests.stream().filter(any -> random.nextInt(3) == 0).toList()) {
        HttpResponse<String> response = request.send();
        assertThat(response.body()).doesNotContain("\"errors\"");
        if (Repeated.isHit(response)) {
          hits++;
          assertThat(response.body())
              .as("seed %s, step %s: %s after %s", SEED, step, request, write)
              .isEqualTo(request.sendUncached().body());
        }
      }
    }

    assertThat(hits).as("responses that outlived a write").isGreaterThan(WRITES);
  }

  @Test
  void aHitUsesUpTheAllowanceAndTheCacheKeepsToItsSize() throws IOException {
    try (PackagedServer server =
        launch(
                "COLOPHON_RATE_LIMIT_BURST",
                "5000",
                "COLOPHON_RATE_LIMIT_PER_SECOND",
                "1",
                "COLOPHON_CACHE_SIZE",
                "16K")
            .awaitReady()) {
      Client visitor = Client.at(server.url());
      for (int name = 0; name < 50; name++) {
        Repeated.query(visitor, "{ hello(name: \"%s\") }".formatted(name)).send();
      }
      String size =
          visitor
              .fetch("/q/metrics")
              .asString()
              .replaceAll("(?s).*\nresponse_cache_size_bytes (\\S+).*", "$1");
      assertThat(Double.parseDouble(size)).isBetween(8_000.0, 16_384.0);

      Repeated hello = Repeated.query(visitor, "{ hello }").remembered();
      List<Integer> statuses =
          Stream.generate(hello::send).limit(50).map(HttpResponse::statusCode).toList();
      assertThat(statuses).startsWith(200).endsWith(429);
    }
  }

  private static List<String> fillCatalogue(Client admin) {
    admin.mutate("addBorrower(input: {name: 'A pupil', card: 'C'})");
    List<String> books = new ArrayList<>();
    for (int number = 0; number < BOOKS; number++) {
      String id =
          admin.addBook(
              "title: \"Tale %s\", author: \"Writer %s\", stock: 1, priceCents: 100"
                  .formatted(number, number / 2));
      admin.mutate("addCopy(bookId: %s, input: {barcode: 'B%s'})".formatted(id, id));
      books.add(id);
    }
    return books;
  }

  private static List<Repeated> requestsTo(Client node, List<String> books) {
    List<String> queries =
        new ArrayList<>(
            List.of(
                "{ booksConnection(filter: {inStock: false}) { totalCount } }",
                "{ books(filter: {maxStock: 0}) { id } }",
                "{ browse(filter: {inStock: true}) { totalCount facet(by: GENRE) { value count } }"
                    + " }",
                "{ authors { name books(filter: {inStock: true}, limit: 1) { id } } }",
                "{ search(term: \"tale\", limit: 2) { title available } }",
                "{ genres { name bookCount } series { name bookCount } }"));
    List<Repeated> requests = new ArrayList<>();
    for (String book : books) {
      queries.add("{ book(id: %s) %s }".formatted(book, BOOK));
      queries.add("{ copyByBarcode(barcode: \"B%s\") { status dueOn } }".formatted(book));
      requests.add(Repeated.page(node, "/books/" + book));
    }
    queries.forEach(query -> requests.add(Repeated.query(node, query)));
    return requests;
  }

  /** The settings are given as name, value, name, value. */
  private static PackagedServer launch(String... settings) throws IOException {
    Map<String, String> environment = new HashMap<>(postgres.environment());
    Client.map((Object[]) settings).forEach((name, value) -> environment.put(name, (String) value));
    return PackagedServer.launch(folder, environment);
  }
}
