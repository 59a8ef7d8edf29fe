package colophon.platform.cache;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * When this node learnt of each change, by {@link System#nanoTime}. A change is committed before it
 * is learnt of, so a response that was read later shows it. One thread adds, and any may ask.
 */
final class KnownChanges {
  /** Bounds the memory. More changes than this count as a change of anything. */
  static final int MAX_IDS = 20_000;

  private final Map<Long, Long> byId = new ConcurrentHashMap<>();
  private volatile long anythingAt = System.nanoTime();
  private volatile long anyStockAt = anythingAt;

  /** Returns whether every response is now out of date. */
  boolean add(Changes changes) {
    long now = System.nanoTime();
    if (changes.anything() || byId.size() + changes.ids().size() > MAX_IDS) {
      anythingAt = now;
      byId.clear();
      return true;
    }
    if (!changes.ids().isEmpty()) {
      changes.ids().forEach(id -> byId.put(id, now));
      anyStockAt = now;
    }
    return false;
  }

  boolean affect(Remembered response) {
    long readAt = response.readAtNanos();
    if (anyStockAt - readAt >= 0 && (response.filtersByStock() || hasChangedObject(response))) {
      return true;
    }
    // This comes last, because it moves on before the ids are forgotten.
    return anythingAt - readAt >= 0;
  }

  private boolean hasChangedObject(Remembered response) {
    for (long id : response.ids()) {
      Long changedAt = byId.get(id);
      if (changedAt != null && changedAt - response.readAtNanos() >= 0) {
        return true;
      }
    }
    return false;
  }
}
