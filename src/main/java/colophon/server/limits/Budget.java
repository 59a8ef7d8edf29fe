package colophon.server.limits;

import colophon.server.ClientException;
import org.jspecify.annotations.Nullable;

/**
 * The time and memory of one running operation. Its cost was only a forecast, in which a list
 * without a page argument counts as one, so what it really builds is counted as well.
 */
public final class Budget implements AutoCloseable {
  /** graphql-java copies its list of errors for each new one. */
  private static final int MAX_ERRORS = 1_000;

  private static final int GROWTH_BYTES = 1 << 20;

  private final Memory memory;
  private final Deadline deadline;
  private long reserved;
  private long used;
  private int errors;
  private @Nullable ClientException exhausted;

  Budget(Memory memory, long reserved, Deadline deadline) {
    this.memory = memory;
    this.reserved = reserved;
    this.deadline = deadline;
  }

  /** Counts one object of the answer. False if the operation must stop. */
  public boolean spend(int fields) {
    used += Memory.bytesFor(1, fields);
    if (exhausted == null && used > reserved + Memory.FREE_BYTES) {
      grow();
    }
    if (exhausted == null && deadline.hasPassed()) {
      exhausted = deadline.exceeded();
    }
    return exhausted == null;
  }

  /** Whether one more error is reported. A field that fails after that is null all the same. */
  public boolean admitsError() {
    return ++errors <= MAX_ERRORS;
  }

  /** Throws if no more work may start. */
  public void check() {
    rethrow();
    if (deadline.hasPassed()) {
      throw deadline.exceeded();
    }
  }

  /** Throws if {@link #spend} has stopped the operation. */
  public void rethrow() {
    if (exhausted != null) {
      throw exhausted;
    }
  }

  @Override
  public void close() {
    memory.release(reserved);
  }

  private void grow() {
    if (reserved + GROWTH_BYTES > memory.capacity()) {
      exhausted =
          new ClientException(
              "RESPONSE_LIMIT_EXCEEDED",
              "The answer needs more than the "
                  + memory.capacity()
                  + " bytes of memory that one may use. Ask for smaller pages or fewer fields.");
    } else if (memory.take(GROWTH_BYTES)) {
      reserved += GROWTH_BYTES;
    } else {
      exhausted = LimitException.overloaded();
    }
  }
}
