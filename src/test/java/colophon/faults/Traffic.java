package colophon.faults;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;

/** The writers, the tills, a visitor and the subscriber, which run through all the faults. */
final class Traffic implements AutoCloseable {
  private static final int WRITERS = 4;
  private static final int TILLS = 2;

  final Ledger ledger = new Ledger();
  final Subscriber subscriber;
  final Visitor visitor;

  private final List<Writer> writers = new ArrayList<>();
  private final List<Till> tills = new ArrayList<>();
  private final List<CompletableFuture<Void>> writing = new ArrayList<>();
  private final CompletableFuture<Void> following;
  private final WebShop shop;

  Traffic(Nodes nodes, Random random) {
    ledger.shelf.fill(nodes.admin(0));
    subscriber = new Subscriber(nodes, ledger);
    following = inBackground(subscriber);
    for (int number = 0; number < WRITERS; number++) {
      Writer writer = new Writer(number, nodes, ledger, random.nextLong());
      writers.add(writer);
      writing.add(inBackground(writer));
    }
    for (int number = 0; number < TILLS; number++) {
      Till till = new Till(number, nodes, ledger, random.nextLong());
      tills.add(till);
      writing.add(inBackground(till));
    }
    shop = new WebShop(nodes, ledger);
    writing.add(inBackground(shop));
    visitor = new Visitor(nodes, ledger);
    writing.add(inBackground(visitor));
  }

  /** Returns once each writer and till, and so each node, has had new writes acknowledged. */
  void awaitWrites() {
    List<Integer> before = writers.stream().map(writer -> writer.acknowledged.get()).toList();
    for (int index = 0; index < WRITERS; index++) {
      int number = index;
      Patience.until(
          "writer " + number + " gets writes through",
          () -> {
            writing.get(number).getNow(null); // Throws what ended the writer, if anything did.
            return writers.get(number).acknowledged.get() >= before.get(number) + 3;
          });
    }
    for (Till till : tills) {
      int sold = till.baskets.get();
      Patience.until("a till sells", () -> till.baskets.get() > sold);
    }
  }

  /** Returns once the subscriber has reached what is now the end of the log. */
  void awaitEvents(Postgres database) throws SQLException {
    long last =
        database.number("select coalesce(max(position), 0) from event where topic = 'book'");
    Patience.until(
        "the subscriber reaches position " + last,
        () -> {
          following.getNow(null);
          return subscriber.position() >= last;
        });
  }

  void finish(Postgres database) throws SQLException {
    writers.forEach(Writer::stop);
    tills.forEach(Till::stop);
    shop.stop();
    visitor.stop();
    writing.forEach(CompletableFuture::join);
    Patience.until(
        "every event is published", () -> database.rows("select from event_outbox").isEmpty());
    awaitEvents(database);
  }

  @Override
  public void close() {
    writers.forEach(Writer::stop);
    tills.forEach(Till::abandon);
    shop.abandon();
    visitor.stop();
    subscriber.stop();
  }

  private static CompletableFuture<Void> inBackground(Runnable client) {
    return CompletableFuture.runAsync(client, task -> new Thread(task).start());
  }
}
