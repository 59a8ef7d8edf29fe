package colophon.faults;

import colophon.testing.Client;
import colophon.testing.Repeated;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Reads without a token, so that the cache answers. Versions only rise, so a response is stale if
 * it shows a lower one than the other node has just read from the database.
 */
final class Visitor implements Runnable {
  private final Nodes nodes;
  private final Ledger ledger;
  private final String query;
  private volatile boolean stopped;

  Visitor(Nodes nodes, Ledger ledger) {
    this.nodes = nodes;
    this.ledger = ledger;
    query = "{ book(id: %s) { version } }".formatted(ledger.shelf.items.get(0).id());
  }

  void stop() {
    stopped = true;
  }

  @Override
  public void run() {
    for (int turn = 0; !stopped; turn++) {
      int node = turn % Nodes.COUNT;
      try {
        visit(nodes.admin(node), nodes.admin(Nodes.other(node)));
      } catch (UncheckedIOException nodeWasKilled) {
        // The writers notice if a living node breaks a connection.
      }
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }

  Repeated requestTo(Client node) {
    return Repeated.query(node, query);
  }

  private void visit(Client node, Client other) {
    for (int repeat = 0; repeat < 4; repeat++) {
      int known = other.send(query).at("/data/book/version").asInt();
      HttpResponse<String> response = requestTo(node).send();
      if (Repeated.isHit(response)) {
        ledger.cacheHits.incrementAndGet();
        if (Client.json(response.body()).at("/data/book/version").asInt() < known) {
          ledger.staleResponses.add(response.body() + " after version " + known);
        }
      }
    }
  }
}
