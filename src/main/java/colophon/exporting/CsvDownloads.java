package colophon.exporting;

import colophon.catalog.values.CatalogSettings;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.io.OutputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sends the rows of a query as a CSV file, from one snapshot and with one page of them in memory.
 */
@Singleton
public class CsvDownloads {
  private static final int ROWS_AT_ONCE = 1_000;

  private final Database database;
  private final ExportTurns turns;
  private final CatalogSettings settings;

  CsvDownloads(Database database, ExportTurns turns, CatalogSettings settings) {
    this.database = database;
    this.turns = turns;
    this.settings = settings;
  }

  /** The query has one column for each header. Times are written in the catalogue's zone. */
  public void send(HttpServerRequest request, String name, List<String> headers, Sql query) {
    Download file = new Download(request, name, ExportFormat.CSV);
    file.send(() -> turns.forCatalogue(() -> write(headers, query, file)));
  }

  private void write(List<String> headers, Sql query, OutputStream out) {
    QuarkusTransaction.requiringNew()
        .timeout(Exporter.MAX_SECONDS)
        .call(
            () -> {
              database.execute(Sql.of("declare download no scroll cursor for ?", query));
              Deque<List<@Nullable Object>> page = new ArrayDeque<>();
              Iterator<List<@Nullable Object>> rows =
                  Stream.generate(
                          () -> {
                            if (page.isEmpty()) {
                              page.addAll(
                                  database.rows(
                                      Sql.of("fetch " + ROWS_AT_ONCE + " from download"),
                                      row -> cellsOf(row, headers.size())));
                            }
                            return Optional.ofNullable(page.poll());
                          })
                      .takeWhile(Optional::isPresent)
                      .map(Optional::get)
                      .iterator();
              ExportFormat.CSV.write(headers, rows, out);
              return null;
            });
  }

  private List<@Nullable Object> cellsOf(ResultSet row, int columns) throws SQLException {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int column = 1; column <= columns; column++) {
      Object value = row.getObject(column);
      cells.add(
          value instanceof java.sql.Timestamp time
              ? time.toInstant()
                  .atZone(settings.timeZone())
                  .truncatedTo(ChronoUnit.SECONDS)
                  .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME)
              : value);
    }
    return cells;
  }
}
