package colophon.backups;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.platform.postgres.DatabaseSettings;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.text.Digests;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/**
 * Records which files were written for this database. A restored copy is another database: it must
 * not remove the backups of its original, nor take them for its own.
 */
@Singleton
@Transactional
class BackupLog {
  private static final Sort NEWEST_FIRST = Sort.descending("id");
  private static final int ID_BYTES = 6;

  private final Database database;
  private final String dataFolder;

  BackupLog(Database database, Config settings) {
    this.database = database;
    this.dataFolder =
        new DatabaseSettings(settings).embeddedFolder().map(Path::toString).orElse("");
  }

  /**
   * It is the same for all nodes, and after a failover to a standby. A copy of the data folder has
   * another.
   */
  String databaseId() {
    Sql identity =
        Sql.of(
            """
            select concat_ws('/', system_identifier, (select oid from pg_database where datname = current_database()),
                             cast(cast('scheduled_backup' as regclass) as oid))
            from pg_control_system()
            """);
    byte[] digest =
        Digests.sha256(
            (database.rows(identity, row -> row.getString(1)).get(0) + dataFolder).getBytes(UTF_8));
    return HexFormat.of().formatHex(digest, 0, ID_BYTES);
  }

  /** The good backups that have not been removed, newest first. */
  List<ScheduledBackup> written() {
    return ScheduledBackup.list("databaseId = ?1 and failure is null", NEWEST_FIRST, databaseId());
  }

  Optional<ScheduledBackup> lastGood() {
    return newest("failure is null");
  }

  /** Empty if a backup has succeeded since. */
  Optional<ScheduledBackup> lastFailure() {
    return newest("failure is not null");
  }

  void addSuccess(Instant startedAt, BackupFolder.Written file) {
    ScheduledBackup backup = replacingLastFailure(startedAt);
    backup.fileName = file.name();
    backup.bytes = file.bytes();
    backup.sha256 = file.sha256();
    backup.persist();
  }

  void addFailure(Instant startedAt, String reason) {
    ScheduledBackup attempt = replacingLastFailure(startedAt);
    attempt.failure = reason;
    attempt.persist();
  }

  void forget(ScheduledBackup backup) {
    ScheduledBackup.deleteById(backup.id);
  }

  private Optional<ScheduledBackup> newest(String condition) {
    return ScheduledBackup.find("databaseId = ?1 and " + condition, NEWEST_FIRST, databaseId())
        .firstResultOptional();
  }

  private ScheduledBackup replacingLastFailure(Instant startedAt) {
    ScheduledBackup.delete("failure is not null");
    ScheduledBackup attempt = new ScheduledBackup();
    attempt.databaseId = databaseId();
    attempt.startedAt = startedAt;
    return attempt;
  }
}
