package colophon.faults;

import colophon.faults.Subscriber.Event;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Compares what the clients were told with the database and with the events that arrived. */
final class Audit {
  static final String ABSENT = "absent";

  private static final String BOOKS =
      """
      select title, id, format('version %s, stock %s, by %s', version, stock,
        (select string_agg(name, ' and ' order by position)
         from credit join author on author.id = author_id where book_id = book.id)),
        exists (select from book_search where book_id = book.id)
      from book
      """;

  /**
   * A replay starts at version 1, and each revision must take the stock from where the last left
   * it.
   */
  private static final String BROKEN_HISTORIES =
      """
      with step as (
        select book_id, version, old_values[array_position(fields, 'stock')] as before,
          new_values[array_position(fields, 'stock')] as after
        from revision),
      replay as (
        select book_id, count(*) as revisions, bool_or(before <> previous) as has_gap,
          (array_agg(after order by version desc))[1] as stock
        from (select *, lag(after) over (partition by book_id order by version) as previous from step) steps
        group by book_id)
      select title from book left join replay on book_id = id
      where revisions is distinct from version or has_gap
        or (version > 1 and replay.stock is distinct from book.stock::text)
      """;

  private record Stored(String id, String state) {}

  /** The cases of each kind of violation. */
  final Map<String, List<String>> violations = new TreeMap<>();

  private final Map<String, Stored> books = new HashMap<>();
  private final Map<String, List<String>> eventsByBook = new HashMap<>();
  private int acknowledged;
  private int doubtfulStored;
  private int doubtfulAbsent;

  Audit(Postgres database, Ledger ledger, Collection<Event> events) throws SQLException {
    readBooks(database);
    readEvents(events);
    ledger.histories.forEach(this::check);
    ledger.importedTitles.forEach(this::checkImported);
    ledger.shelf.items.forEach(item -> checkSold(item, 1));
    // Each of its baskets adds a copy, lends, returns, reserves and confirms.
    checkSold(ledger.shelf.ofWebShop, 5);
    checkLedger(database, ledger.shelf.ofWebShop.sales().get());
    database
        .rows(BROKEN_HISTORIES)
        .forEach(row -> report("histories that do not lead to their book", row.get(0)));
    books.keySet().forEach(title -> report("books that nobody wrote", title));
    eventsByBook.forEach((id, kinds) -> report("events without a write", id + " " + kinds));
    ledger.staleResponses.forEach(response -> report("stale responses", response));
    ledger.surprises.forEach(surprise -> report("unclear answers", surprise));
    checkPages(database);
  }

  String summary() {
    return "%s writes acknowledged; of the others, %s wholly stored and %s wholly absent"
        .formatted(acknowledged, doubtfulStored, doubtfulAbsent);
  }

  private void readBooks(Postgres database) throws SQLException {
    for (List<String> row : database.rows(BOOKS)) {
      String state = row.get(2) + (row.get(3).equals("t") ? "" : ", not searchable");
      if (books.put(row.get(0), new Stored(row.get(1), state)) != null) {
        report("duplicate books", row.get(0));
      }
    }
  }

  private void readEvents(Collection<Event> events) {
    long previous = 0;
    for (Event event : events) {
      if (event.position() <= previous) {
        report("events repeated or out of order", event + " after " + previous);
      }
      previous = event.position();
      eventsByBook.computeIfAbsent(event.bookId(), id -> new ArrayList<>()).add(event.kind());
    }
  }

  private void check(History history) {
    Stored book = take(history.title, history.id);
    List<String> writes = history.acknowledged;
    acknowledged += writes.size();
    if (history.inDoubt != null && book.state().equals(history.stateAfter(history.attempted()))) {
      writes = history.attempted();
      doubtfulStored++;
    } else if (!book.state().equals(history.stateAfter(writes))) {
      report(
          "books with a lost or partial write",
          "%s is %s after %s".formatted(history.title, book.state(), writes));
    } else if (history.inDoubt != null) {
      doubtfulAbsent++;
    }
    checkEvents(history.title, book, writes);
  }

  private void checkImported(String title) {
    Stored book = take(title, null);
    if (!book.state().equals("version 1, stock 1, by " + DyingImport.AUTHOR)) {
      report("imported books lost or partial", title + " is " + book.state());
    }
    checkEvents(title, book, List.of("ADDED"));
  }

  private void checkLedger(Postgres database, int baskets) throws SQLException {
    database
        .rows(
            """
            select id from book full join (select book_id as id, sum(delta) from stock_movement where copy_id is null group by 1) moved using (id)
            where coalesce(stock, 0) <> coalesce(sum, 0)
            """)
        .forEach(row -> report("books whose movements do not add up", row.get(0)));
    List<String> counts =
        database
            .rows(
                """
                 select (select count(*) from copy), (select count(*) from copy where state = 'SOLD'), (select count(*) from reservation),
                (select count(*) from loan), (select count(returned_on) from loan),
                        (select count(*) from stock_movement where copy_id is not null and kind = 'SALE')
                """)
            .get(0);
    if (!counts.equals(Collections.nCopies(counts.size(), Integer.toString(baskets)))) {
      report(
          "lost or repeated baskets",
          "%s copies, sold ones, reservations, loans, returns and sales for %d"
              .formatted(counts, baskets));
    }
  }

  private void checkSold(Shelf.Item item, int eventsOfASale) {
    Stored book = take(item.title(), item.id());
    String expected =
        "version %s, stock %s, by Stockist"
            .formatted(1 + item.sales().get(), Shelf.COPIES_AT_START - item.copiesSold().get());
    if (!book.state().equals(expected)) {
      report(
          "books with a lost or repeated sale",
          "%s is %s instead of %s".formatted(item.title(), book.state(), expected));
    }
    List<String> events = new ArrayList<>(List.of("ADDED"));
    events.addAll(Collections.nCopies(eventsOfASale * item.sales().get(), "UPDATED"));
    checkEvents(item.title(), book, events);
  }

  private Stored take(String title, String knownId) {
    Stored book = books.remove(title);
    return book == null ? new Stored(knownId, ABSENT) : book;
  }

  private void checkEvents(String title, Stored book, List<String> expected) {
    List<String> kinds = eventsByBook.getOrDefault(book.id(), Collections.emptyList());
    eventsByBook.remove(book.id());
    if (!kinds.equals(expected)) {
      report(
          kinds.size() < expected.size() ? "books with missing events" : "books with wrong events",
          "%s had %s for %s".formatted(title, kinds, expected));
    }
  }

  /** PostgreSQL's own check of every table and B-tree. It throws for a damaged index. */
  private void checkPages(Postgres database) throws SQLException {
    String ours = " where relnamespace = 'public'::regnamespace and ";
    database.rows("create extension amcheck");
    database.rows(
        "select bt_index_check(oid, true) from pg_class"
            + ours
            + "relam = (select oid from pg_am where amname = 'btree')");
    database
        .rows("select relname, (verify_heapam(oid)).msg from pg_class" + ours + "relkind = 'r'")
        .forEach(row -> report("damaged rows", row.toString()));
  }

  private void report(String kind, String detail) {
    violations.computeIfAbsent(kind, key -> new ArrayList<>()).add(detail);
  }
}
