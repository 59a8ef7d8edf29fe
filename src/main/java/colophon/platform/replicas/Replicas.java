package colophon.platform.replicas;

import colophon.platform.callers.Origin;
import colophon.platform.limits.Deadlines;
import colophon.platform.threads.DaemonThreads;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.sql.DataSource;

/**
 * Shares reads among the replicas that are up to date. The primary answers whatever they cannot.
 */
@Singleton
public class Replicas {
  private static final long CHECK_INTERVAL_MILLIS = 250;

  /** Statements that change nothing, and may therefore be repeated. */
  @FunctionalInterface
  public interface Read<T> {
    T from(Connection connection) throws SQLException;
  }

  private final List<Replica> all;
  private final ReplicaChoice choice;
  private final DataSource primary;
  private final Duration maxLag;
  private final ScheduledExecutorService checks;

  Replicas(
      ReplicaSettings settings,
      ReplicaPools pools,
      ReplicaChoice choice,
      DataSource primary,
      MeterRegistry metrics) {
    this.choice = choice;
    this.primary = primary;
    all =
        settings.jdbcUrl().map(ReplicaAddress::allIn).orElse(List.of()).stream()
            .map(address -> new Replica(address, pools, settings.maxLag(), metrics))
            .toList();
    maxLag = all.isEmpty() ? Duration.ZERO : settings.maxLag();
    checks = Executors.newScheduledThreadPool(all.size(), DaemonThreads.named("replica-check"));
  }

  /** How far behind the primary an anonymous read can be. */
  public Duration maxLag() {
    return maxLag;
  }

  /**
   * Runs work that only reads, on a replica if its caller is anonymous. Whoever has a token may
   * have just written, and must then read what they wrote.
   */
  public <T> T readingFor(Origin origin, Supplier<T> work) {
    if (all.isEmpty() || origin.token() != null) {
      return work.get();
    }
    List<Replica> usable = all.stream().filter(Replica::isUsable).toList();
    if (usable.isEmpty()) {
      return work.get();
    }
    choice.set(usable.get(ThreadLocalRandom.current().nextInt(usable.size())));
    try {
      return work.get();
    } finally {
      choice.set(null);
    }
  }

  /**
   * Returns nothing if the primary must answer: outside {@link #readingFor}, or after a failure.
   */
  public <T> Optional<T> read(Read<T> read) {
    Replica replica = choice.get();
    if (replica == null) {
      return Optional.empty();
    }
    Optional<T> result = replica.read(read);
    if (result.isEmpty()) {
      // A statement that the time limit has cancelled must not start again.
      Deadlines.requireTimeLeft();
    }
    return result;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // They repeat until the executor stops.
  void start(@Observes StartupEvent migrated) {
    for (Replica replica : all) {
      checks.scheduleWithFixedDelay(
          () -> check(replica), 0, CHECK_INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  @PreDestroy
  void stop() {
    checks.shutdownNow();
    all.forEach(Replica::close);
  }

  private void check(Replica replica) {
    long atNanos = System.nanoTime();
    try {
      replica.check(primaryPosition(), atNanos);
    } catch (SQLException | RuntimeException failure) {
      Log.debug("A replica could not be compared with the primary", failure);
    }
  }

  private LogPosition primaryPosition() throws SQLException {
    try (Connection connection = primary.getConnection()) {
      return LogPosition.written(connection);
    }
  }
}
