package colophon.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Adds a copy, lends it and takes it back, reserves it together with one of its book's stock, and
 * confirms that. It repeats each request, on either node, until it is answered.
 */
final class WebShop implements Runnable {
  private final Nodes nodes;
  private final Ledger ledger;
  private volatile boolean stopped;
  private volatile boolean abandoned;

  WebShop(Nodes nodes, Ledger ledger) {
    this.nodes = nodes;
    this.ledger = ledger;
  }

  /** The shop still completes the basket that it has begun. */
  void stop() {
    stopped = true;
  }

  void abandon() {
    abandoned = true;
  }

  @Override
  public void run() {
    Shelf.Item book = ledger.shelf.ofWebShop;
    answerTo(
        "addBorrower(input: {name: 'A pupil', card: 'C'}, idempotencyKey: 'C')", "Borrower", "id");
    while (!stopped && !abandoned) {
      int basket = book.sales().get();
      String copy =
          answerTo(
              "addCopy(bookId: %s, input: {barcode: 'W%2$d'}, idempotencyKey: 'Copy %2$d')"
                  .formatted(book.id(), basket),
              "Copy",
              "id");
      answerTo("checkOut(barcode: 'W%d', card: 'C')".formatted(basket), "Loan", "id");
      answerTo("checkIn(barcode: 'W%d')".formatted(basket), "Loan", "id");
      String reservation =
          answerTo(
              "reserveStock(lines: [{bookId: %1$s}, {bookId: %1$s, copyId: %2$s}], idempotencyKey: 'Hold %3$d')"
                  .formatted(book.id(), copy, basket),
              "Reservation",
              "id");
      answerTo(
          "confirmReservation(id: %s)".formatted(reservation), "StockAdjustment", "__typename");
      book.copiesSold().incrementAndGet();
      book.sales().incrementAndGet();
      LockSupport.parkNanos(Duration.ofMillis(40).toNanos());
    }
  }

  private String answerTo(String call, String type, String field) {
    String query =
        "mutation { done: %s { ... on %s { value: %s } } }"
            .formatted(call, type, field)
            .replace('\'', '"');
    for (int attempt = 0; !abandoned; attempt++) {
      JsonNode answer =
          Till.attempt(nodes, nodes.admin(attempt % Nodes.COUNT), ledger, query, "value");
      if (answer != null) {
        return answer.asText();
      }
      ledger.repeatedSales.incrementAndGet();
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
    return "0";
  }
}
