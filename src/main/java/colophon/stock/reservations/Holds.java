package colophon.stock.reservations;

import colophon.catalog.books.BookRows;
import colophon.catalog.store.BookStore;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.Rejection;
import colophon.stock.adjusting.Adjuster;
import colophon.stock.adjusting.Baskets;
import colophon.stock.adjusting.Line;
import colophon.stock.adjusting.StockAdjustment;
import colophon.stock.adjusting.StockChange;
import colophon.stock.ledger.MovementKind;
import io.vertx.core.json.Json;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Makes and ends reservations. Each is locked before its books. Call it inside a
 * {@code @TransactionalMutation}.
 */
@Singleton
class Holds {

  private final Reservations reservations;
  private final Baskets baskets;
  private final Adjuster adjuster;
  private final BookRows rows;
  private final BookStore store;

  Holds(
      Reservations reservations,
      Baskets baskets,
      Adjuster adjuster,
      BookRows rows,
      BookStore store) {
    this.reservations = reservations;
    this.baskets = baskets;
    this.adjuster = adjuster;
    this.rows = rows;
    this.store = store;
  }

  Reservation reserve(List<StockChange> sales, Duration time) {
    List<Line> lines = baskets.lock(sales);
    baskets.requireAvailable(lines, true);
    Reservation reservation = new Reservation();
    reservation.expiresAt = reservations.now().plus(time);
    reservation.persist();
    lines.forEach(line -> ReservationLine.of(reservation, line).persist());
    store.touch(lines.stream().map(line -> line.book().id).toList());
    return reservation;
  }

  StockAdjustment confirm(String id) {
    Reservation reservation =
        lock(id).orElseThrow(() -> new Rejection(NotFound.of("reservation", id)));
    if (reservation.receipt != null) {
      return Json.decodeValue(reservation.receipt, StockAdjustment.class);
    }
    List<ReservationLine> held = lockLines(reservation);
    // Only now that the books are locked is it certain that nobody has taken them after an expiry.
    ReservationStatus status = reservations.statusOf(List.of(reservation)).get(0);
    if (status != ReservationStatus.HELD) {
      throw new Rejection(
          Conflict.of(
              "The reservation has "
                  + (status == ReservationStatus.EXPIRED ? "expired" : "been released")
                  + ", so nothing was sold."));
    }
    end(reservation, ReservationStatus.CONFIRMED);
    Iterator<ReservationLine> agreed = held.iterator();
    List<Line> lines = new ArrayList<>();
    baskets
        .lock(held.stream().map(ReservationLine::asSale).toList())
        .forEach(line -> lines.add(line.at(agreed.next().price())));
    // If a count has left too little for all reservations, the first to be confirmed gets it.
    baskets.requireAvailable(lines, false);
    StockAdjustment sale =
        adjuster.apply(lines, MovementKind.SALE, "Reservation " + reservation.id);
    reservation.receipt = Json.encode(sale);
    return sale;
  }

  /** Returns false if it held nothing. */
  boolean release(String id) {
    Optional<Reservation> held =
        lock(id)
            .filter(one -> reservations.statusOf(List.of(one)).get(0) == ReservationStatus.HELD);
    held.ifPresent(
        reservation -> {
          store.touch(lockLines(reservation).stream().map(line -> line.bookId).toList());
          end(reservation, ReservationStatus.RELEASED);
        });
    return held.isPresent();
  }

  private static Optional<Reservation> lock(String id) {
    return Reservation.findByIdOptional(Ids.parse(id), LockModeType.PESSIMISTIC_WRITE);
  }

  /**
   * Locks the books of its lines. A merge or its undo may move a line meanwhile, so they are read
   * again.
   */
  private List<ReservationLine> lockLines(Reservation reservation) {
    Set<Long> tried = new HashSet<>();
    while (true) {
      List<ReservationLine> lines = reservations.linesOf(List.of(reservation)).get(0);
      if (!tried.addAll(lines.stream().map(line -> line.bookId).toList())) {
        return lines;
      }
      rows.lock(tried);
    }
  }

  private static void end(Reservation reservation, ReservationStatus state) {
    reservation.state = state;
    ReservationLine.update("heldUntil = null where reservationId = ?1", reservation.id);
  }
}
