package colophon.platform.limits;

import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;
import io.quarkus.logging.Log;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/** The time limit of one request, and the database connections that it holds. */
public final class Deadline implements AutoCloseable {
  /** How long PostgreSQL gets to obey a cancel before its connection counts as dead. */
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final long startedAt = System.nanoTime();
  private final Duration limit;
  private final Consumer<Deadline> onClose;
  private final List<Connection> connections = new ArrayList<>(1);
  private @Nullable Long firstCancelAt;
  private volatile boolean databaseSilent;

  Deadline(Duration limit, Consumer<Deadline> onClose) {
    this.limit = limit;
    this.onClose = onClose;
  }

  boolean hasPassed() {
    return System.nanoTime() - startedAt > limit.toNanos();
  }

  /** The time since the request started. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startedAt);
  }

  /** Whether a connection was aborted because PostgreSQL did not obey a cancel. */
  public boolean databaseWasSilent() {
    return databaseSilent;
  }

  ClientException exceeded() {
    return new ClientException(
        ErrorCode.TIME_LIMIT_EXCEEDED,
        "The request ran for "
            + elapsed().toMillis()
            + " ms, over the limit of "
            + limit.toMillis()
            + " ms. Mutations that had finished remain in effect. A mutation that was still"
            + " running may or may not have been committed.");
  }

  synchronized void hold(Connection connection) {
    connections.add(connection);
  }

  /** Waits for a cancel that is under way, so that it cannot hit the connection's next user. */
  synchronized void release(Connection connection) {
    connections.remove(connection);
    // PostgreSQL has answered, so a further connection gets the full grace.
    firstCancelAt = null;
  }

  /** It is called repeatedly, because a cancel has no effect between two statements. */
  synchronized void cancelStatements() {
    if (connections.isEmpty()) {
      return;
    }
    if (firstCancelAt == null) {
      firstCancelAt = System.nanoTime();
    }
    boolean overdue = System.nanoTime() - firstCancelAt > GRACE_NANOS;

    for (Connection connection : connections) {
      try {
        if (overdue) {
          databaseSilent = true;
          connection.abort(Runnable::run);
        } else {
          ((PGConnection) connection).cancelQuery();
        }
      } catch (SQLException closed) {
        Log.debug("Nothing left to cancel", closed);
      }
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      connections.clear();
    }
    onClose.accept(this);
  }
}
