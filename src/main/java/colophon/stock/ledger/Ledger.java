package colophon.stock.ledger;

import static java.util.Objects.requireNonNullElse;

import colophon.accounts.users.Caller;
import colophon.catalog.fields.BookFields;
import colophon.catalog.store.Cause;
import colophon.catalog.store.ChangeRecorder;
import colophon.catalog.store.SavedBook;
import colophon.platform.sql.Database;
import colophon.platform.sql.GivenRows;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Records movements, in the transaction of their change. The store brings it every change of stock.
 */
@Singleton
public class Ledger implements ChangeRecorder {
  private static final String INSERT =
      "insert into stock_movement (kind, book_id, title, copy_id, delta, unit_price_cents,"
          + " currency, user_id, reason, barcode)  ";

  private final Database database;
  private final Caller caller;

  Ledger(Database database, Caller caller) {
    this.database = database;
    this.caller = caller;
  }

  public void add(List<Movement> movements, Cause cause) {
    database.executeTogether(insertion(movements, cause));
  }

  @Override
  public List<Sql> record(List<SavedBook> books, Cause cause) {
    if (cause.kind() == Cause.Kind.ADJUSTMENT) {
      return List.of();
    }
    MovementKind kind =
        switch (cause.kind()) {
          case DELIVERY -> MovementKind.DELIVERY;
          case STOCKTAKE -> MovementKind.COUNT;
          default -> MovementKind.CORRECTION;
        };
    return insertion(
        books.stream()
            .map(
                saved ->
                    new Movement(
                        kind, saved.book().id, saved.book().title, null, deltaOf(saved), null))
            .toList(),
        cause);
  }

  @Override
  public List<Sql> recordDeletion(List<Long> bookIds, Cause cause) {
    return List.of(
        Sql.of(
            INSERT
                + "select ?, id, title, null, -stock, null, null, ?, ?, null from book where id ="
                + " any(?) and stock > 0 order by id",
            MovementKind.CORRECTION.name(),
            userOf(cause),
            requireNonNullElse(cause.reason(), "Deleted"),
            Sql.ids(bookIds)));
  }

  private static int deltaOf(SavedBook saved) {
    int stock = requireNonNullElse(saved.book().stock, 0);
    String before = saved.hasArrived() ? "" : saved.change().before().get(BookFields.STOCK.name());
    return before == null ? 0 : stock - (before.isEmpty() ? 0 : Integer.parseInt(before));
  }

  private List<Sql> insertion(List<Movement> given, Cause cause) {
    List<Movement> movements = given.stream().filter(movement -> movement.delta() != 0).toList();
    if (movements.isEmpty()) {
      return List.of();
    }
    return List.of(
        Sql.of(
            INSERT
                + "select given.*, ?, cast(? as text), (select barcode from copy where id ="
                + " copy_id) from ?",
            userOf(cause),
            cause.reason(),
            GivenRows.of(movements)
                .column("kind", "text", Movement::kind)
                .column("book_id", "bigint", Movement::bookId)
                .column("title", "text", Movement::title)
                .column("copy_id", "bigint", Movement::copyId)
                .column("delta", "integer", Movement::delta)
                .column(
                    "unit_price_cents",
                    "integer",
                    movement -> movement.price() == null ? null : movement.price().minorUnits())
                .column(
                    "currency",
                    "text",
                    movement -> movement.price() == null ? null : movement.price().currency())
                .table()));
  }

  private Sql userOf(Cause cause) {
    return Sql.of(
        "cast(? as bigint)",
        cause.job() == null ? Long.valueOf(caller.userId()) : cause.job().userId());
  }
}
