package colophon.platform.replicas;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;

/**
 * Knows whether a replica has everything that the primary had a moment ago. It compares positions
 * in the log, because the time of the last replayed commit cannot tell an idle primary from a
 * broken connection.
 */
final class LagMonitor {
  private static final int PATIENCE_SECONDS = 2;

  private record Mark(long atNanos, long bytes) {}

  private final Deque<Mark> notYetReplayed = new ArrayDeque<>();
  private final String url;
  private final Properties login = new Properties();
  private final long maxLagNanos;
  private @Nullable Connection connection;
  private volatile long currentUntilNanos = System.nanoTime();

  LagMonitor(String url, Properties login, Duration maxLag) {
    this.url = url;
    this.login.putAll(login);
    this.login.setProperty("loginTimeout", Integer.toString(PATIENCE_SECONDS));
    this.maxLagNanos = maxLag.toNanos();
  }

  /** It turns false by itself if checks stop, or take long. */
  boolean isCurrent() {
    return currentUntilNanos - System.nanoTime() > 0;
  }

  /**
   * Compares the replica with the primary's position at the given time, and with earlier ones.
   *
   * @throws SQLException if the replica does not answer, or is no replica of this primary
   */
  void check(LogPosition written, long atNanos) throws SQLException {
    notYetReplayed.removeIf(mark -> atNanos - mark.atNanos() > maxLagNanos);
    notYetReplayed.add(new Mark(atNanos, written.bytes()));
    try {
      LogPosition replayed = LogPosition.replayed(connection());
      if (replayed.bytes() == 0 || !replayed.catalogue().equals(written.catalogue())) {
        throw new SQLException(
            "It is no standby of the primary, or the URL names another database or schema.");
      }
      if (!replayed.term().equals(written.term())) {
        notYetReplayed.clear();
        throw new SQLException(
            "It has replayed nothing of the primary's present timeline. If this lasts, it still"
                + " follows a former primary.");
      }
      while (!notYetReplayed.isEmpty() && notYetReplayed.element().bytes() <= replayed.bytes()) {
        currentUntilNanos = notYetReplayed.remove().atNanos() + maxLagNanos;
      }
    } catch (SQLException failure) {
      currentUntilNanos = System.nanoTime();
      disconnect();
      throw failure;
    }
  }

  private void disconnect() throws SQLException {
    Connection last = connection;
    connection = null;
    if (last != null) {
      last.close();
    }
  }

  /** It is not from the pool, so that a busy pool is not taken for a dead replica. */
  private Connection connection() throws SQLException {
    if (connection == null) {
      connection = requireNonNull(new Driver().connect(url, login));
      connection.setNetworkTimeout(Runnable::run, PATIENCE_SECONDS * 1_000);
    }
    return connection;
  }
}
