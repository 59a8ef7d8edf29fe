package colophon.platform.backup;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.StandalonePostgres;
import java.nio.file.Path;
import java.sql.Connection;
import org.flywaydb.core.api.MigrationVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrivateJobsMigrationTest {
  @Test
  void earlierImportsIntoALibraryAndTheirUndosBecomePrivate(@TempDir Path folder) throws Exception {
    try (var postgres = StandalonePostgres.start(folder);
        Connection connection = postgres.connect()) {
      connection.setAutoCommit(false);
      new Migrations(connection).applyUpTo(MigrationVersion.fromVersion("14"));
      Schema schema = new Schema(connection);
      schema.execute(
          """
          insert into user_account (id, role, search_key) values (1, 'EDITOR', ''), (2, 'EDITOR', '');
          insert into import_job (id, dry_run, user_id, library_entries, column_fields, undone_job_id) values
              (10, false, 1, 0, '{TITLE, NULL}', null),
              (11, false, 1, 3, '{TITLE}', null),
              (12, true, 1, 0, '{TITLE, NULL, SHELVES}', null),
              (13, false, null, 3, '{TITLE}', null),
              (14, false, 2, 0, '{}', 11),
              (15, false, 2, 0, '{}', 10)
          """);

      new Migrations(connection).applyUpTo(MigrationVersion.LATEST);

      assertThat(schema.texts("select library_owner_id from import_job order by id"))
          .containsExactly(null, "1", "1", "0", "1", null);
    }
  }
}
