package colophon.backups;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import colophon.platform.backup.BackupException;
import colophon.platform.threads.DaemonThreads;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.concurrent.CompletionStage;
import javax.sql.DataSource;

/**
 * Writes a backup whenever none has been written since one was last due. A backup that was missed
 * is therefore made up for as soon as a server runs.
 */
@Singleton
class DailyBackups {
  /** A full disk should not be filled again every minute. */
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMinutes(15);

  /** A backup from further in the future was made by a wrong clock, and must not delay the next. */
  private static final Duration CLOCK_DIFFERENCE = Duration.ofHours(1);

  private final BackupSettings settings;
  private final BackupLog log;
  private final DataSource pool;
  private volatile double lastGoodSecond = Double.NaN;
  private volatile Instant pausedUntil = Instant.MIN;
  private volatile boolean folderHasHadABackup;

  DailyBackups(BackupSettings settings, BackupLog log, DataSource pool, MeterRegistry metrics) {
    this.settings = settings;
    this.log = log;
    this.pool = pool;
    Gauge.builder("backup.last.success.timestamp.seconds", () -> lastGoodSecond)
        .description("When the last good daily backup was taken, or 0 if there is none")
        .register(metrics);
  }

  @Scheduled(every = "1m", delayed = "2s", concurrentExecution = SKIP)
  CompletionStage<Void> check() {
    return DaemonThreads.run("backup", () -> check(Instant.now()));
  }

  void check(Instant now) {
    try {
      renewMetric();
      if (settings.dir().isPresent()
          && now.isAfter(pausedUntil)
          && isDue(settings.dir().get(), now)) {
        backUpUnlessAnotherNodeDoes(settings.dir().get(), now);
        renewMetric();
      }
    } catch (SQLException | RuntimeException e) {
      Log.warnf(
          "Cannot tell whether a backup is due, and will ask again in a minute: %s", e.toString());
    }
  }

  private void renewMetric() {
    lastGoodSecond = log.lastGood().map(last -> last.startedAt.getEpochSecond()).orElse(0L);
  }

  /** A new or mistyped folder must not wait for the next day to show that it lacks a backup. */
  private boolean isDue(Path folder, Instant now) {
    if (!folderHasHadABackup) {
      folderHasHadABackup =
          log.lastGood().filter(last -> Files.exists(folder.resolve(last.fileName))).isPresent();
    }
    return !folderHasHadABackup || isDue(now);
  }

  private boolean isDue(Instant now) {
    ZonedDateTime today =
        now.atZone(ZoneId.systemDefault()).with(LocalTime.parse(settings.time().strip()));
    Instant dueAt = (today.toInstant().isAfter(now) ? today.minusDays(1) : today).toInstant();
    return log.lastGood()
        .map(
            last ->
                last.startedAt.isBefore(dueAt)
                    || last.startedAt.isAfter(now.plus(CLOCK_DIFFERENCE)))
        .orElse(true);
  }

  /** The lock belongs to a transaction, so it works through a pooler and ends with its node. */
  private void backUpUnlessAnotherNodeDoes(Path folder, Instant now) throws SQLException {
    try (Connection lock = pool.getConnection();
        Statement statement = lock.createStatement()) {
      lock.setAutoCommit(false);
      statement.execute("set local idle_in_transaction_session_timeout = 0");
      ResultSet taken =
          statement.executeQuery("select pg_try_advisory_xact_lock(hashtext('colophon.backup'))");
      if (taken.next() && taken.getBoolean(1) && isDue(folder, now)) {
        backUp(new BackupFolder(folder, log.databaseId()), now);
      }
      lock.rollback();
    }
  }

  private void backUp(BackupFolder folder, Instant now) {
    BackupFolder.Written file;
    try (Connection connection = pool.getConnection()) {
      file = folder.write(connection, now);
    } catch (IOException | SQLException | RuntimeException e) {
      String reason = e instanceof BackupException ? String.valueOf(e.getMessage()) : e.toString();
      Log.errorf(
          "The backup to %s failed, and will be tried again in %d minutes: %s",
          folder.path(), PAUSE_AFTER_FAILURE.toMinutes(), reason);
      pausedUntil = now.plus(PAUSE_AFTER_FAILURE);
      log.addFailure(now, reason);
      return;
    }
    log.addSuccess(now, file);
    folderHasHadABackup = true;
    Log.infof("Wrote the backup %s.", folder.path().resolve(file.name()));
    removeOld(folder);
  }

  /** Only backups that are in this folder count, because nodes may have different ones. */
  private void removeOld(BackupFolder folder) {
    int found = 0;
    for (ScheduledBackup backup : log.written()) {
      try {
        if (folder.has(backup) && ++found > settings.keep()) {
          folder.remove(backup);
          log.forget(backup);
        }
      } catch (IOException e) {
        Log.warnf("The old backup %s could not be removed: %s", backup.fileName, e.toString());
      }
    }
  }
}
