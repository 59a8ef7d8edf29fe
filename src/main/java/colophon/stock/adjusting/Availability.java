package colophon.stock.adjusting;

import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What can be sold now. The database's clock decides which reservations still hold. */
@Singleton
class Availability {

  private final Database database;

  Availability(Database database) {
    this.database = database;
  }

  /** One for each book, which is null if it has neither a stock nor a copy. */
  List<@Nullable Integer> of(List<Long> bookIds) {
    return Batches.<@Nullable Integer>onceEach(
        bookIds,
        ids ->
            database.rows(
                Sql.of(
                    """
                    select (select cast(least(greatest(stock - coalesce((select quantity from held_stock where book_id = book.id), 0), 0)
                                              + (select count(*) from free_copy where book_id = book.id), ?) as integer)
                            from book where id = wanted.id and (stock is not null or exists (select from copy where book_id = book.id)))
                    from ? order by place
                    """,
                    Integer.MAX_VALUE,
                    Batches.table("wanted", ids)),
                row -> row.getObject(1, Integer.class)));
  }

  /** How much of the stock of these books is reserved. A book without a reservation is left out. */
  Map<Long, Long> heldOf(List<Long> bookIds) {
    return database
        .rows(
            Sql.of(
                "select book_id, quantity from held_stock where book_id = any(?)",
                Sql.ids(bookIds)),
            row -> Map.entry(row.getLong(1), row.getLong(2)))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
