package colophon.stock.ledger;

import colophon.catalog.values.CatalogSettings;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.nodes.MergedIds;
import colophon.platform.api.paging.Page;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** Adds up the sales and returns of the ledger. */
@Singleton
class Sales {

  private final Database database;
  private final CatalogSettings settings;

  Sales(Database database, CatalogSettings settings) {
    this.database = database;
    this.settings = settings;
  }

  List<SalesTotal> totals(Instant from, Instant to, SalesGrouping by, Page page) {
    // The kinds are written as in the index sale_by_time.
    Sql sold =
        Sql.of(
            "stock_movement where kind in ('SALE', 'RETURN') and ?",
            new MovementFilter(from, to, null, null, null).toSql());
    Sql groups =
        by == SalesGrouping.BOOK
            ? byBook(sold, page)
            : byPeriod(sold, by == SalesGrouping.DAY ? "YYYY-MM-DD" : "YYYY-MM", page);
    return database.rows(
        groups,
        row ->
            new SalesTotal(
                row.getString(1),
                row.getLong(2),
                (int) Math.max(Integer.MIN_VALUE, Math.min(row.getLong(3), Integer.MAX_VALUE)),
                row.getBigDecimal(4).toBigInteger(),
                row.getString(5)));
  }

  private Sql byPeriod(Sql sold, String form, Page page) {
    return Sql.of(
        """
        select to_char(at at time zone ?, ?), ?, -sum(delta), -coalesce(sum(cast(delta as numeric) * unit_price_cents), 0), currency
        from ? group by 1, 5 order by 1, 5 limit ? offset ?
        """,
        settings.timeZone().getId(),
        form,
        Ids.UNKNOWN,
        sold,
        page.limit(),
        page.offset());
  }

  /** A merged book counts for its survivor, and a deleted one has the title of its last sale. */
  private static Sql byBook(Sql sold, Page page) {
    return Sql.of(
        """
        select coalesce((select title from book where id = book_id), (select title from stock_movement where id = last_id)),
               book_id, quantity, revenue, currency
        from (select ? as book_id, max(id) as last_id, -sum(delta) as quantity, currency,
                     -coalesce(sum(cast(delta as numeric) * unit_price_cents), 0) as revenue
              from ? group by 1, currency order by quantity desc, 1, currency limit ? offset ?) best
        order by quantity desc, book_id, currency
        """,
        MergedIds.current(Sql.of("book_id")),
        sold,
        page.limit(),
        page.offset());
  }
}
