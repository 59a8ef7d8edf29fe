package colophon.faults;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;

/** What the clients sent, and what they were told. */
final class Ledger {
  static final List<String> CLEAR_ERRORS =
      List.of("DATABASE_UNAVAILABLE", "STORAGE_FULL", "TIME_LIMIT_EXCEEDED");

  final Shelf shelf = new Shelf();
  final AtomicInteger repeatedSales = new AtomicInteger();
  final AtomicInteger cacheHits = new AtomicInteger();
  final Queue<String> staleResponses = new ConcurrentLinkedQueue<>();
  final Queue<History> histories = new ConcurrentLinkedQueue<>();
  final Queue<String> importedTitles = new ConcurrentLinkedQueue<>();

  /** Answers that no client should get, whatever the fault. */
  final Queue<String> surprises = new ConcurrentLinkedQueue<>();

  /** How often each error was the answer to a write. */
  final Map<String, Integer> errors = new ConcurrentSkipListMap<>();

  int count(String error) {
    return errors.getOrDefault(error, 0);
  }
}
