package colophon.sql;

import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** An unchecked {@link SQLException}. */
public final class DatabaseException extends RuntimeException {
  public DatabaseException(SQLException cause) {
    super(cause);
  }

  /**
   * The SQLSTATE behind a failure, however Hibernate or the transaction manager wrapped it; else
   * "".
   */
  public static String stateOf(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql && sql.getSQLState() != null) {
        return sql.getSQLState();
      }
    }
    return "";
  }

  /** Whether a concurrent transaction got in the way, so that a second try sees its result. */
  public static boolean isLostRace(Throwable failure) {
    return switch (stateOf(failure)) {
      // Foreign key, unique key, serialization failure, deadlock.
      case "23503", "23505", "40001", "40P01" -> true;
      default -> false;
    };
  }

  /** Whether the connection broke, or none could be had. */
  public static boolean isUnreachable(Throwable failure) {
    String state = stateOf(failure);
    // The pool's own failures, such as a timeout, have no state.
    boolean fromPool =
        state.isEmpty()
            && Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(SQLException.class::isInstance);
    // Connection failures; shutdown and recovery; too many clients; a standby that is not yet
    // promoted; a database that takes no connections.
    return fromPool
        || state.startsWith("08")
        || state.startsWith("57P")
        || Set.of("53300", "25006", "55000").contains(state);
  }
}
