package colophon.platform.cache;

import colophon.platform.telemetry.OperationObserver.Report;
import java.time.Duration;
import java.util.List;

/**
 * A reply in the cache, with what decides whether it still holds.
 *
 * @param operations those that it took to compute, which each hit is charged and counted for
 * @param ids of the objects that it shows
 * @param readAtNanos it shows every change that was committed before this {@link System#nanoTime}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Remembered(
    Reply reply,
    List<Report> operations,
    long[] ids,
    boolean filtersByStock,
    long readAtNanos,
    long startedAtMillis) {
  private static final long QUARTER_HOUR_MILLIS = Duration.ofMinutes(15).toMillis();

  /** The objects around the reply, and the cache's own entry. */
  private static final int OVERHEAD_BYTES = 450;

  int bytes() {
    return reply.bytes() + ids.length * Long.BYTES + OVERHEAD_BYTES;
  }

  /** In every time zone, the date changes on a quarter hour. */
  boolean hasSameDateAs(long nowMillis) {
    return startedAtMillis / QUARTER_HOUR_MILLIS == nowMillis / QUARTER_HOUR_MILLIS;
  }
}
