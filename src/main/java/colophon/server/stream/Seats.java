package colophon.server.stream;

import colophon.server.limits.LimitException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** Counts what clients hold open, each and together. */
final class Seats {
  private final String kind;
  private final int perClient;
  private final int total;
  private final Map<String, Integer> taken = new HashMap<>();
  private int takenByAll;

  Seats(String kind, int perClient, int total) {
    this.kind = kind;
    this.perClient = perClient;
    this.total = total;
  }

  /** Returns what gives the seats back. That may be run more than once. */
  synchronized Runnable take(String client, int count) {
    LimitException.check(
        kind,
        "The number of this client's " + kind.toLowerCase(Locale.ROOT) + "s",
        taken.getOrDefault(client, 0) + (long) count,
        perClient);
    if (takenByAll + count > total) {
      throw LimitException.overloaded();
    }
    add(client, count);
    AtomicBoolean held = new AtomicBoolean(true);
    return () -> {
      if (held.getAndSet(false)) {
        add(client, -count);
      }
    };
  }

  private synchronized void add(String client, int count) {
    takenByAll += count;
    taken.merge(client, count, (before, more) -> before + more == 0 ? null : before + more);
  }
}
