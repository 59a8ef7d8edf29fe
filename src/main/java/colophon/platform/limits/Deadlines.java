package colophon.platform.limits;

import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;
import colophon.platform.threads.DaemonThreads;
import io.agroal.api.AgroalPoolInterceptor;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/**
 * Enforces the time limit. It learns from the pool which connections a request holds, so it can
 * cancel any SQL, whether that comes from Panache or is hand-written.
 */
@Singleton
public class Deadlines implements AgroalPoolInterceptor {
  private static final ThreadLocal<@Nullable Deadline> CURRENT = new ThreadLocal<>();

  private final Set<Deadline> running = ConcurrentHashMap.newKeySet();

  private final ScheduledExecutorService scheduler =
      Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("deadlines"));
  private final Duration limit;

  @SuppressWarnings("FutureReturnValueIgnored") // It repeats until the executor stops.
  Deadlines(LimitSettings limits) {
    limit = limits.time();
    scheduler.scheduleWithFixedDelay(
        () ->
            running.stream()
                .filter(Deadline::hasPassed)
                .toList()
                .forEach(Deadline::cancelStatements),
        100,
        100,
        TimeUnit.MILLISECONDS);
  }

  /** Puts this thread's work under the time limit until the result is closed. */
  public Deadline start() {
    Deadline deadline =
        new Deadline(
            limit,
            ended -> {
              running.remove(ended);
              CURRENT.set(null);
            });
    CURRENT.set(deadline);
    running.add(deadline);
    return deadline;
  }

  /** Explains a statement that was cancelled on this thread. */
  public static ClientException exceededHere() {
    Deadline deadline = CURRENT.get();
    return deadline != null
        ? deadline.exceeded()
        : new ClientException(
            ErrorCode.TIME_LIMIT_EXCEEDED, "The request ran past its time limit.");
  }

  /**
   * Throws if this thread's request is past its time limit. Call it before work starts, and before
   * a change is acknowledged: a COMMIT that is cancelled while it waits for a synchronous standby
   * reports success, though a failover would lose it.
   */
  public static void requireTimeLeft() {
    Deadline deadline = CURRENT.get();
    if (deadline != null && deadline.hasPassed()) {
      throw deadline.exceeded();
    }
  }

  @Override
  public void onConnectionAcquire(Connection connection) {
    Deadline deadline = CURRENT.get();
    Connection physical = deadline == null ? null : physical(connection);
    if (deadline != null && physical != null) {

      deadline.hold(physical);
    }
  }

  @Override
  public void onConnectionReturn(Connection connection) {
    // A request gives back its connections on the thread that took them.
    Deadline deadline = CURRENT.get();
    Connection physical = deadline == null ? null : physical(connection);
    if (deadline != null && physical != null) {
      deadline.release(physical);
    }
  }

  @PreDestroy
  void stop() {
    scheduler.shutdownNow();
  }

  private static @Nullable Connection physical(Connection pooled) {
    try {
      return (Connection) pooled.unwrap(PGConnection.class);
    } catch (SQLException closed) {
      return null;
    }
  }
}
