package colophon.platform.requests;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides whose request runs next. A free worker goes to the waiting client who has the fewest, and
 * such clients take turns. A request cannot be interrupted, so there are a few spare workers, which
 * only a client without a running request may use.
 */
final class FairQueue<T> {
  private final int workers;
  private final int spareWorkers;
  private final int maxWaiting;
  private final Map<String, Integer> running = new HashMap<>();

  /** The client who was served longest ago comes first. No queue in it is empty. */
  private final Map<String, Deque<T>> waiting = new LinkedHashMap<>();

  private int allRunning;
  private int allWaiting;

  FairQueue(int workers, int spareWorkers, int maxWaiting) {
    this.workers = workers;
    this.spareWorkers = spareWorkers;
    this.maxWaiting = maxWaiting;
  }

  /** If too many wait, removes and returns the newest request of the client with the most. */
  synchronized Optional<T> add(String client, T request) {
    waiting.computeIfAbsent(client, absent -> new ArrayDeque<>()).add(request);
    if (++allWaiting <= maxWaiting) {
      return Optional.empty();
    }
    String greediest = client;
    for (String other : waiting.keySet()) {
      greediest = queueOf(other).size() > queueOf(greediest).size() ? other : greediest;
    }
    T dropped = queueOf(greediest).removeLast();
    waiting.values().removeIf(Deque::isEmpty);
    allWaiting--;
    return Optional.of(dropped);
  }

  /** The request that may start now, if any. It counts as running until {@link #ended}. */
  synchronized Optional<T> next() {
    String client = allRunning < workers + spareWorkers ? neediest() : null;
    if (client == null || (allRunning >= workers && runningOf(client) > 0)) {
      return Optional.empty();
    }
    Deque<T> queue = requireNonNull(waiting.remove(client));
    T request = queue.remove();
    if (!queue.isEmpty()) {
      waiting.put(client, queue);
    }
    allWaiting--;
    allRunning++;
    running.merge(client, 1, Integer::sum);
    return Optional.of(request);
  }

  synchronized void ended(String client) {
    allRunning--;
    running.computeIfPresent(client, (same, count) -> count == 1 ? null : count - 1);
  }

  /** Removes and returns each client's oldest requests, as far as they have expired. */
  synchronized List<T> removeExpired(Predicate<T> expired) {
    List<T> removed = new ArrayList<>();
    for (Deque<T> queue : waiting.values()) {
      while (!queue.isEmpty() && expired.test(queue.element())) {
        removed.add(queue.remove());
      }
    }
    waiting.values().removeIf(Deque::isEmpty);
    allWaiting -= removed.size();
    return removed;
  }

  private @Nullable String neediest() {
    String neediest = null;
    for (String client : waiting.keySet()) {
      if (runningOf(client) == 0) {
        return client;
      } else if (neediest == null || runningOf(client) < runningOf(neediest)) {
        neediest = client;
      }
    }
    return neediest;
  }

  private int runningOf(String client) {
    return running.getOrDefault(client, 0);
  }

  private Deque<T> queueOf(String client) {
    return requireNonNull(waiting.get(client));
  }
}
