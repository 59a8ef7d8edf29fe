package colophon.stock.reservations;

import colophon.accounts.users.Caller;
import colophon.catalog.extensions.BookExtension;
import colophon.catalog.extensions.DependentTable;
import colophon.platform.api.nodes.NodeFinder;
import colophon.platform.api.paging.Listing;
import colophon.platform.api.paging.Page;
import colophon.platform.api.paging.SortOrder;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.Rejection;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.threads.Chore;
import colophon.stock.adjusting.Baskets;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds reservations, and makes them follow their books. */
@Singleton
class Reservations implements NodeFinder<Reservation>, BookExtension, Chore {
  private static final SortOrder AS_GIVEN = SortOrder.byNumber("line", "reservation_line.id");

  private final Database database;
  private final Caller caller;

  Reservations(Database database, Caller caller) {
    this.database = database;
    this.caller = caller;
  }

  @Override
  public List<@Nullable Reservation> findAll(List<Long> ids) {
    return caller.has(Roles.CLERK)
        ? Batches.byId(database, Reservation.class, "reservation", ids, Batches.WANTED_ID)
        : Collections.<@Nullable Reservation>nCopies(ids.size(), null);
  }

  /** The nodes' clocks may differ, so only this one counts. */
  Instant now() {
    return database
        .rows(
            Sql.of("select statement_timestamp()"),
            row -> row.getObject(1, OffsetDateTime.class).toInstant())
        .get(0);
  }

  List<ReservationStatus> statusOf(List<Reservation> reservations) {
    Instant now = now();
    return reservations.stream()
        .map(
            one ->
                one.state == ReservationStatus.HELD && !one.expiresAt.isAfter(now)
                    ? ReservationStatus.EXPIRED
                    : one.state)
        .toList();
  }

  List<List<ReservationLine>> linesOf(List<Reservation> reservations) {
    return new Listing<>(
            database,
            ReservationLine.class,
            "reservation_line",
            Sql.of("reservation_id = parent.id"),
            AS_GIVEN)
        .pages(reservations, Page.of(Baskets.MAX_LINES, 0));
  }

  @Override
  public List<DependentTable> tables() {
    return List.of(DependentTable.named("reservation_line").stayingInPlace());
  }

  @Override
  public Map<Long, String> reasonsToKeep(List<Long> bookIds) {
    return database
        .longs(
            Sql.of(
                "select distinct book_id from live_hold where book_id = any(?)", Sql.ids(bookIds)))
        .stream()
        .collect(Collectors.toMap(id -> id, id -> "a reservation holds it"));
  }

  /**
   * A line from the time of the merge follows its copy. One of stock cannot tell whose stock it
   * holds.
   */
  @Override
  public void afterUnmerge(long duplicateId, long survivorId) {
    database.execute(
        Sql.of(
            "update reservation_line set book_id = ? where book_id = ? and copy_id in (select id"
                + " from copy where book_id = ?)",
            duplicateId,
            survivorId,
            duplicateId));
    if (!database
        .longs(
            Sql.of(
                """
                select book_id from held_stock join book on book.id = book_id
                where book_id = ? and quantity > coalesce(stock, 0) and exists (
                    select from reservation_line line, book_merge
                    where line.book_id = book.id and copy_id is null and held_until > statement_timestamp()
                      and duplicate_id = ? and held_since > merged_at)
                """,
                survivorId,
                duplicateId))
        .isEmpty()) {
      throw new Rejection(
          Conflict.of(
              "A reservation holds stock that would go back to the other book. Undo the merge once"
                  + " it has ended."));
    }
  }

  @Override
  public void removeExpired() {
    database.execute(
        Sql.of("delete from reservation where expires_at < now() - interval '90 days'"));
  }
}
