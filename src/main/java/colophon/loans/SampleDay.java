package colophon.loans;

import static java.util.Objects.requireNonNull;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.ObserverMethod;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * Gives dev mode's sample books a few copies, borrowers, loans and sales, so that those screens are
 * not empty.
 */
@Singleton
class SampleDay {

  private final Database database;

  SampleDay(Database database) {
    this.database = database;
  }

  /** It runs after the observer that imports the books, which has the default priority. */
  void load(
      @Observes @Priority(ObserverMethod.DEFAULT_PRIORITY + 1) StartupEvent event, LaunchMode mode)
      throws IOException {
    if (mode == LaunchMode.DEVELOPMENT
        && !database
            .longs(
                Sql.of(
                    """
                    select id from import_job where file_name = 'sample-books.csv' and user_id is null and started_at > now() - interval '1 minute'
                    and not exists (select from copy)
                    """))
            .isEmpty()) {
      fill();
    }
  }

  /** In SQL, because the mutations need a caller and cannot act in the past. */
  void fill() throws IOException {
    try (InputStream script =
        requireNonNull(SampleDay.class.getResourceAsStream("/import/sample-day.sql"))) {
      database.execute(Sql.of(new String(script.readAllBytes(), StandardCharsets.UTF_8)));
    }
  }
}
