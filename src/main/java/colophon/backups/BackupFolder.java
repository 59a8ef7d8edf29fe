package colophon.backups;

import static java.util.Objects.requireNonNull;

import colophon.platform.backup.Backup;
import colophon.platform.backup.BackupFile;
import colophon.platform.backup.Release;
import colophon.platform.text.Digests;
import io.quarkus.logging.Log;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The files of one database's daily backups, in a folder that may hold any others. */
record BackupFolder(Path path, String databaseId) {
  /** A file that was written, with what tells it from any that may later have its name. */
  record Written(String name, long bytes, String sha256) {}

  private static final DateTimeFormatter TIME_IN_A_NAME =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** Writes a backup and reads it back. The caller keeps other nodes from doing the same. */
  Written write(Connection database, Instant now) throws IOException, SQLException {
    Files.createDirectories(path);
    removeDrafts();
    Path file = path.resolve(prefix() + TIME_IN_A_NAME.format(now) + ".zip");
    Backup.write(database, file, Release.version(), prefix());
    try {
      BackupFile.open(file).close();
      return new Written(file.getFileName().toString(), Files.size(file), sha256Of(file));
    } catch (IOException | RuntimeException damaged) {
      Files.deleteIfExists(file);
      throw damaged;
    }
  }

  /** Whether the backup's file is here, with the size that it was written with. */
  boolean has(ScheduledBackup backup) throws IOException {
    Path file = fileOf(backup);
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && Files.size(file) == requireNonNull(backup.bytes);
  }

  /** Deletes the backup's file, unless its content is no longer what was written. */
  void remove(ScheduledBackup backup) throws IOException {
    Path file = fileOf(backup);
    if (sha256Of(file).equals(backup.sha256)) {
      Files.delete(file);
      Log.infof("Removed the old backup %s.", file);
    } else {
      Log.warnf("The old backup %s is kept, because it has changed since it was written.", file);
    }
  }

  /** A server that was killed during a backup has left its unfinished file. */
  private void removeDrafts() throws IOException {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(path, prefix() + "*.partial")) {
      for (Path draft : drafts) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private String prefix() {
    return "colophon-" + databaseId + "-";
  }

  private Path fileOf(ScheduledBackup backup) {
    return path.resolve(requireNonNull(backup.fileName));
  }

  private static String sha256Of(Path file) throws IOException {
    try (InputStream content = Files.newInputStream(file)) {
      return Digests.sha256(content);
    }
  }
}
