package colophon.platform.sql;

import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.postgresql.util.PSQLException;
import org.postgresql.util.ServerErrorMessage;

/** An unchecked {@link SQLException}. */
public final class DatabaseException extends RuntimeException {
  public DatabaseException(SQLException cause) {
    super(cause);
  }

  /** For work that finds that what it read without a lock has changed, and must start again. */
  public static DatabaseException lostRace() {
    return new DatabaseException(new SQLException("A concurrent change got in the way", "40001"));
  }

  /**
   * The SQLSTATE behind a failure, however Hibernate or the transaction manager wrapped it; else
   * "".
   */
  public static String stateOf(Throwable failure) {
    return sqlFailures(failure)
        .map(SQLException::getSQLState)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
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
    boolean fromPool = state.isEmpty() && sqlFailures(failure).findAny().isPresent();
    // The pool interrupts an attempt to connect that takes too long, and the next attempt feels it.
    boolean interrupted =
        causes(failure)
            .anyMatch(
                cause ->
                    cause instanceof CompletionException
                        && cause.getCause() instanceof InterruptedException);
    return fromPool || interrupted || isConnectionFailure(state, failure);
  }

  /** Whether the driver gave up on a statement whose rows passed its {@code maxResultBuffer}. */
  public static boolean isResultTooLarge(Throwable failure) {
    // The driver gives broken exchanges the same state, so only the message tells them apart.
    return stateOf(failure).equals("08S01")
        && sqlFailures(failure)
            .anyMatch(cause -> String.valueOf(cause.getMessage()).contains("maxResultBuffer"));
  }

  private static boolean isConnectionFailure(String state, Throwable failure) {
    return switch (state) {
      // Too many clients; a standby that is not yet promoted; a session ended by a timeout.
      case "53300", "25006", "25P03", "25P04" -> true;
      // "Object not in prerequisite state" has many causes. One is a database closed to logins.
      case "55000" -> routineOf(failure).equals("CheckMyDatabase");
      // PgBouncer reports its own failures as protocol violations. PostgreSQL's mean a bug.
      case "08P01" -> routineOf(failure).isEmpty();
      case "08S01" -> !isResultTooLarge(failure);
      // Connection exceptions; shutdown and recovery.
      default -> state.startsWith("08") || state.startsWith("57P");
    };
  }

  /** The function in PostgreSQL that raised the error, or "". A message may be translated. */
  private static String routineOf(Throwable failure) {
    return sqlFailures(failure)
        .map(cause -> cause instanceof PSQLException sent ? sent.getServerErrorMessage() : null)
        .filter(Objects::nonNull)
        .map(ServerErrorMessage::getRoutine)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
  }

  /**
   * The transaction manager reports why a COMMIT failed as a suppressed exception, not as a cause.
   * Causes come first: beside them, a suppressed one is only a failure to clean up.
   */
  private static Stream<SQLException> sqlFailures(Throwable failure) {
    Stream<Throwable> suppressed =
        causes(failure)
            .filter(RollbackException.class::isInstance)
            .flatMap(rollback -> Stream.of(rollback.getSuppressed()))
            .flatMap(DatabaseException::causes);
    return Stream.concat(causes(failure), suppressed)
        .filter(SQLException.class::isInstance)
        .map(SQLException.class::cast);
  }

  private static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }
}
