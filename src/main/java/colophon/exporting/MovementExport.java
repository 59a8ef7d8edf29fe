package colophon.exporting;

import colophon.catalog.values.CatalogSettings;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.stock.ledger.MovementFilter;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.io.OutputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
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

/** Writes the ledger as CSV, oldest first. */
@Singleton
class MovementExport {
  private static final int ROWS_AT_ONCE = 1_000;
  private static final int MAX_SECONDS = 3_600;
  private static final List<String> HEADERS =
      List.of(
          "id",
          "at",
          "kind",
          "bookId",
          "title",
          "isbn",
          "barcode",
          "delta",
          "unitPriceCents",
          "currency",
          "userId",
          "reason");

  private final Database database;
  private final CatalogSettings settings;

  MovementExport(Database database, CatalogSettings settings) {
    this.database = database;
    this.settings = settings;
  }

  void write(MovementFilter filter, OutputStream out) {
    QuarkusTransaction.requiringNew()
        .timeout(MAX_SECONDS)
        .call(
            () -> {
              database.execute(
                  Sql.of(
                      """
                      declare movements no scroll cursor for
                      select id, at, kind, book_id, title, (select left(isbn, 3) || '-' || substr(isbn, 4) from book where book.id = book_id),
                             (select barcode from copy where copy.id = copy_id), delta, unit_price_cents, currency, user_id, reason
                      from stock_movement where ? order by id
                      """,
                      filter.toSql()));
              Deque<List<@Nullable Object>> page = new ArrayDeque<>();
              Iterator<List<@Nullable Object>> rows =
                  Stream.generate(
                          () -> {
                            if (page.isEmpty()) {
                              page.addAll(
                                  database.rows(
                                      Sql.of("fetch " + ROWS_AT_ONCE + " from movements"),
                                      this::cellsOf));
                            }
                            return Optional.ofNullable(page.poll());
                          })
                      .takeWhile(Optional::isPresent)
                      .map(Optional::get)
                      .iterator();
              ExportFormat.CSV.write(HEADERS, rows, out);
              return null;
            });
  }

  private List<@Nullable Object> cellsOf(ResultSet row) throws SQLException {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int column = 1; column <= HEADERS.size(); column++) {
      cells.add(
          HEADERS.get(column - 1).equals("at")
              ? row.getObject(column, OffsetDateTime.class)
                  .atZoneSameInstant(settings.timeZone())
                  .truncatedTo(ChronoUnit.SECONDS)
                  .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME)
              : row.getObject(column));
    }
    return cells;
  }
}
