package colophon.faults;

import colophon.testing.Client;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Sells baskets, and repeats each with its idempotency key, on either node, until it is answered.
 */
final class Till implements Runnable {
  private static final String SELL =
      """
      mutation($changes: [StockChange!]!, $key: String) {
        done: adjustStock(changes: $changes, idempotencyKey: $key) { ... on StockAdjustment { levels { stock } } }
      }
      """;

  final AtomicInteger baskets = new AtomicInteger();
  private final int number;
  private final Nodes nodes;
  private final Ledger ledger;
  private final Random random;
  private volatile boolean stopped;
  private volatile boolean abandoned;

  Till(int number, Nodes nodes, Ledger ledger, long seed) {
    this.number = number;
    this.nodes = nodes;
    this.ledger = ledger;
    this.random = new Random(seed);
  }

  /** The till still completes the sale that it has begun. */
  void stop() {
    stopped = true;
  }

  void abandon() {
    abandoned = true;
  }

  @Override
  public void run() {
    while (!stopped && !abandoned) {
      // A random order invites deadlocks between the tills.
      List<Shelf.Item> basket = new ArrayList<>(ledger.shelf.items);
      Collections.shuffle(basket, random);
      sell(basket.subList(0, 1 + random.nextInt(basket.size())), 1 + random.nextInt(3));
      LockSupport.parkNanos(Duration.ofMillis(random.nextInt(40)).toNanos());
    }
  }

  private void sell(List<Shelf.Item> basket, int copies) {
    var changes =
        basket.stream().map(item -> Map.of("bookId", item.id(), "delta", -copies)).toList();
    String key = "Basket %s of till %s".formatted(baskets.get(), number);
    for (int attempt = 0;
        !abandoned && !isSold(nodes.admin((number + attempt) % Nodes.COUNT), changes, key);
        attempt++) {
      ledger.repeatedSales.incrementAndGet();
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
    for (Shelf.Item item : basket) {
      item.copiesSold().addAndGet(copies);
      item.sales().incrementAndGet();
    }
    baskets.incrementAndGet();
  }

  private boolean isSold(Client client, Object changes, String key) {
    return attempt(nodes, client, ledger, SELL, "levels", "changes", changes, "key", key) != null;
  }

  /**
   * That field of the result named "done", or null after a failure. An unclear failure is noted.
   */
  static JsonNode attempt(
      Nodes nodes, Client client, Ledger ledger, String query, String field, Object... variables) {
    try {
      JsonNode answer = client.send(query, variables);
      JsonNode value = answer.at("/data/done").get(field);
      if (value == null
          && !Ledger.CLEAR_ERRORS.contains(answer.at("/errors/0/extensions/code").asText())) {
        ledger.surprises.add("A sale got " + answer);
      }
      return value;
    } catch (UncheckedIOException broken) {
      if (nodes.isAlive(client)) {
        ledger.surprises.add("A sale got " + broken);
      }
      return null;
    }
  }
}
