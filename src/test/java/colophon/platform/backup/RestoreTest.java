package colophon.platform.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import colophon.testing.StandalonePostgres;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import org.flywaydb.core.api.MigrationVersion;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Restores a backup of the first schema, as every later release must, and spoilt copies of it. */
class RestoreTest {
  private static StandalonePostgres postgres;
  private static Map<String, String> source;
  private static Map<String, String> target;
  private static Path backup;

  @TempDir Path folder;

  @BeforeAll
  static void backUpTheFirstSchema(@TempDir Path data) throws Exception {
    postgres = StandalonePostgres.start(data);
    source = Databases.create(postgres);
    target = Databases.create(postgres);
    backup = data.resolve("first.zip");
    try (Connection connection = Contents.connect(source)) {
      connection.setAutoCommit(false);
      new Migrations(connection).applyUpTo(MigrationVersion.fromVersion("1"));
      new Schema(connection)
          .execute(
              """
              insert into author (name, match_key, search_key) values ('Eliot', 'eliot', 'eliot');
              insert into book (title, sort_key) values (E'Мы\\t\\\\N\\n\\\\.\\n📚', 'we');
              insert into credit values (2, 0, 1, 'AUTHOR')
              """);
      connection.commit();
    }
    backUp(backup);
  }

  @AfterAll
  static void stop() throws IOException {
    postgres.close();
  }

  @Test
  void bringsAnOldBackupUpToDateAndRefusesASecond() throws Exception {
    Map<String, String> copy = Databases.create(postgres);
    restore(backup, copy);
    assertThat(Contents.query(copy, "select title || review_count || nextval('node_id') from book"))
        .containsExactly("Мы\t\\N\n\\.\n📚03");

    var before = Contents.of(copy);
    assertThatThrownBy(() -> restore(backup, copy)).hasMessageContaining("not empty");
    assertThat(Contents.of(copy)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          colophon-backup.json | "format" : 1   | "format" : 2          | from a newer release
          colophon-backup.json | "schema" : "1" | "schema" : "9999"     | from a newer release
          colophon-backup.json | "schema" : "1" | "schema" : "latest"   | names no schema version
          colophon-backup.json | "schema" : "1" | "schema" : null       | manifest cannot be read
          colophon-backup.json | "bio"          | null                  | manifest cannot be read
          colophon-backup.json | "bio"          | "bio) from stdin; --" | the columns of author
          colophon-backup.json | "node_id"      | "pg_class"            | its sequences
          colophon-backup.json | "credit"       | "debit"               | debit.copy is missing
          colophon-backup.json | "rows" : 1     | "rows" : 2            | 1 rows instead of 2
          tables/credit.copy   | 1              | 7                     | violates foreign key
          """)
  void refusesAnAlteredBackup(String entry, String from, String to, String reason)
      throws Exception {
    Path altered = Files.copy(backup, folder.resolve("altered.zip"));
    try (FileSystem zip = FileSystems.newFileSystem(altered)) {
      Files.writeString(zip.getPath(entry), Files.readString(zip.getPath(entry)).replace(from, to));
    }
    assertRefused(altered, reason);
  }

  @Test
  void refusesFilesThatAreCutShortOrDamagedOrNoBackup() throws Exception {
    byte[] whole = Files.readAllBytes(backup);
    assertRefused(fileOf(Arrays.copyOf(whole, whole.length - 1)), "cut short");
    assertRefused(fileOf(new byte[0]), "no Colophon backup");
    assertRefused(fileOf("title,isbn\n".getBytes(UTF_8)), "no Colophon backup");
    assertRefused(folder, "no file");
    int firstRow = 30 + Manifest.entryOf("author").length();
    whole[firstRow + 4] ^= 1;
    assertRefused(fileOf(whole), "is damaged: tables/author.copy");
  }

  @ParameterizedTest
  @ValueSource(strings = {"statement", "lock", "idle_in_transaction_session", "transaction"})
  void noTimeLimitOfTheDatabaseAppliesToABackupOrARestore(String limit) throws Exception {
    try (Connection connection = Contents.connect(source)) {
      Schema schema = new Schema(connection);
      schema.execute("set " + limit + "_timeout = '1min'");
      connection.setAutoCommit(false);
      schema.prepareTransaction();
      assertThat(schema.texts("show " + limit + "_timeout")).containsExactly("0");
    }
  }

  @Test
  void aBackupNeverOverwritesAndLeavesNoDraft() throws Exception {
    Path file = folder.resolve("taken.zip");
    try (var draft = DraftFile.of(file, "colophon-")) {
      Files.writeString(file, "came in between");
      assertThatThrownBy(draft::publish).hasMessageContaining("exists already");
    }
    assertThatThrownBy(() -> backUp(file)).hasMessageContaining("exists already");
    assertThat(file).hasContent("came in between");
    assertThat(folder.toFile().list()).containsExactly("taken.zip");
  }

  private void assertRefused(Path file, String reason) throws SQLException {
    assertThatThrownBy(() -> restore(file, target)).hasMessageContaining(reason);
    assertThat(Contents.tables(target)).isEmpty();
  }

  private Path fileOf(byte[] content) throws IOException {
    return Files.write(Files.createTempFile(folder, "spoilt", ".zip"), content);
  }

  private static void backUp(Path file) throws IOException, SQLException {
    try (Connection connection = Contents.connect(source)) {
      Backup.write(connection, file, "0.1");
    }
  }

  private static void restore(Path file, Map<String, String> database)
      throws IOException, SQLException {
    try (var opened = BackupFile.open(file);
        Connection connection = Contents.connect(database)) {
      Restore.load(opened, connection);
    }
  }
}
