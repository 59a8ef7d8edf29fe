package colophon.backups;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Client;
import colophon.testing.Together;
import com.fasterxml.jackson.databind.JsonNode;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.config.SmallRyeConfigBuilder;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the schedule with chosen times. {@code BackupIT} covers the packaged server. */
@QuarkusTest
class DailyBackupsTest {
  private record Settings(Optional<Path> dir, String time, int keep) implements BackupSettings {}

  @Inject BackupLog log;
  @Inject DataSource pool;
  @Inject Database database;
  private final MeterRegistry metrics = new SimpleMeterRegistry();
  private Path folder;

  @BeforeEach
  void forgetEarlierBackups(@TempDir Path temporary) {
    Client.emptyCatalogue();
    database.execute(Sql.of("delete from scheduled_backup"));
    folder = temporary.resolve("backups");
  }

  @Test
  void oneIsWrittenEachDayAndAMissedOneIsMadeUpFor() {
    DailyBackups node = node(7);
    assertThat(status().get("lastSuccessAt").isNull()).isTrue();

    Stream.of(
            at(1, "12:00"),
            at(1, "23:00"),
            at(2, "02:59"),
            at(2, "03:00"),
            at(2, "03:01"),
            at(6, "01:00"),
            at(6, "02:00"))
        .forEach(node::check);

    assertThat(log.written())
        .map(backup -> backup.startedAt)
        .containsExactly(at(6, "01:00"), at(2, "03:00"), at(1, "12:00"));
    assertThat(files()).hasSize(3);
    assertThat(status().get("lastSuccessAt").asText()).isEqualTo(at(6, "01:00").toString());
    assertThat(metrics.get("backup.last.success.timestamp.seconds").gauge().value())
        .isEqualTo((double) at(6, "01:00").getEpochSecond());
  }

  @Test
  void aBackupByAWrongClockDoesNotStopTheNextOnes() {
    Stream.of(at(30, "04:00"), at(1, "04:00"), at(1, "05:00")).forEach(node(7)::check);

    assertThat(files()).hasSize(2);
  }

  @Test
  void ofSeveralNodesOneWritesIt() {
    Together.run(
        3,
        number -> {
          node(7).check(at(1, "04:0" + number));
          return number;
        });

    assertThat(files()).hasSize(1);
  }

  @Test
  void onlyItsOwnUnchangedFilesAreRemoved() throws Exception {
    DailyBackups node = node(1);
    node.check(at(1, "04:00"));
    Path ofTheOriginal = files().get(0);
    // This is how the rows look to a database that was restored from a backup.
    database.execute(Sql.of("update scheduled_backup set database_id = 'original'"));
    node.check(at(2, "04:00"));
    Path changed = files().get(1);
    Files.write(changed, new byte[(int) Files.size(changed)]);
    Path byHand =
        Files.copy(
            ofTheOriginal,
            folder.resolve("colophon-" + log.databaseId() + "-19990101T000000Z.zip"));
    Path othersDraft = Files.createFile(folder.resolve("colophon-1.partial"));
    Files.createFile(folder.resolve("colophon-" + log.databaseId() + "-1.partial"));

    node.check(at(3, "04:00"));
    node.check(at(4, "04:00"));

    assertThat(log.written()).map(backup -> backup.startedAt).containsExactly(at(4, "04:00"));
    assertThat(files())
        .containsExactlyInAnyOrder(
            ofTheOriginal,
            changed,
            byHand,
            othersDraft,
            folder.resolve(log.written().get(0).fileName));
  }

  @Test
  void aFailureRemovesNothingIsShownAndIsTriedAgainLater() throws Exception {
    DailyBackups node = node(1);
    node.check(at(1, "04:00"));
    Path away = Files.move(folder, folder.resolveSibling("away"));
    Files.createFile(folder);

    node.check(at(2, "04:00"));

    assertThat(status().get("failure").asText()).contains(folder.toString());
    assertThat(status().get("lastSuccessAt").asText()).isEqualTo(at(1, "04:00").toString());
    Files.delete(folder);
    Files.move(away, folder);
    List<Path> before = files();
    node.check(at(2, "04:01"));
    assertThat(files()).hasSize(1).isEqualTo(before);

    node.check(at(2, "04:16"));
    assertThat(files()).hasSize(1).isNotEqualTo(before);
    assertThat(status().get("failure").isNull()).isTrue();
  }

  @Test
  void aNewFolderGetsABackupAtOnce() {
    node(7).check(at(1, "04:00"));
    node(7).check(at(1, "05:00"));
    assertThat(log.written()).hasSize(1);

    folder = folder.resolveSibling("new disk");
    Stream.of(at(1, "06:00"), at(1, "06:01")).forEach(node(7)::check);

    assertThat(files()).hasSize(1);
  }

  @Test
  void aCopyOfTheDataFolderIsAnotherDatabase() {
    var elsewhere =
        new SmallRyeConfigBuilder().withDefaultValue("colophon.data-dir", "copy").build();

    assertThat(new BackupLog(database, elsewhere).databaseId()).isNotEqualTo(log.databaseId());
  }

  private DailyBackups node(int keep) {
    return new DailyBackups(new Settings(Optional.of(folder), "03:00", keep), log, pool, metrics);
  }

  private static Instant at(int day, String time) {
    return LocalDate.of(2020, 1, day)
        .atTime(LocalTime.parse(time))
        .atZone(ZoneId.systemDefault())
        .toInstant();
  }

  private static JsonNode status() {
    return Client.admin().get("{ backupStatus { lastSuccessAt failure } }");
  }

  private List<Path> files() {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
