package colophon.platform.cache;

import colophon.platform.api.nodes.NodeEntity;
import colophon.platform.telemetry.OperationObserver.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a response depends on while this thread computes it. The GraphQL runtime reports to
 * the static methods, which do nothing for a request that is not going to be remembered.
 */
public final class Dependencies implements AutoCloseable {
  /** With one of these in a filter, a sale of any book can add that book to a list. */
  private static final List<String> STOCK_FILTERS = List.of("inStock", "maxStock", "updatedSince");

  private static final ThreadLocal<@Nullable Dependencies> CURRENT = new ThreadLocal<>();

  private final LongStream.Builder ids = LongStream.builder();
  private final List<Report> operations = new ArrayList<>(1);
  private boolean filtersByStock;
  private boolean repeatable = true;

  private Dependencies() {}

  static Dependencies collect() {
    Dependencies started = new Dependencies();
    CURRENT.set(started);
    return started;
  }

  /** The response shows this object. */
  public static void onObject(@Nullable Object shown) {
    if (shown instanceof NodeEntity node) {
      Dependencies current = CURRENT.get();
      if (current != null && node.id != null) {
        current.ids.add(node.id);
      }
    }
  }

  /** A resolver is called with these arguments. */
  public static void onArguments(Map<String, Object> arguments) {
    Dependencies current = CURRENT.get();
    if (current == null) {
      return;
    }
    for (Object argument : arguments.values()) {
      if (argument instanceof Map<?, ?> filter) {
        current.filtersByStock |= STOCK_FILTERS.stream().anyMatch(name -> filter.get(name) != null);
      }
    }
  }

  /** The response depends on something whose changes are not logged. */
  public static void onUnwatchedData() {
    Dependencies current = CURRENT.get();
    if (current != null) {
      current.repeatable = false;
    }
  }

  /** An operation has ended. Only a query without errors may be answered from memory. */
  public static void onOperation(Report operation) {
    Dependencies current = CURRENT.get();
    if (current != null) {
      current.operations.add(operation);
      current.repeatable &= operation.type().equals("query") && operation.errorCodes().isEmpty();
    }
  }

  /** Returns null if the reply must not be sent again. */
  @Nullable Remembered remember(Reply reply, long readAtNanos, long startedAtMillis) {
    return repeatable && !operations.isEmpty()
        ? new Remembered(
            reply, operations, ids.build().toArray(), filtersByStock, readAtNanos, startedAtMillis)
        : null;
  }

  @Override
  public void close() {
    CURRENT.set(null);
  }
}
