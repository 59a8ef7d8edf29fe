package colophon.sql;

import java.sql.SQLException;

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
}
