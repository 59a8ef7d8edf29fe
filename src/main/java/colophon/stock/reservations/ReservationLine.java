package colophon.stock.reservations;

import colophon.catalog.values.Price;
import colophon.platform.api.nodes.NodeEntity;
import colophon.stock.adjusting.Line;
import colophon.stock.adjusting.StockChange;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Currency;
import org.eclipse.microprofile.graphql.Description;
import org.jspecify.annotations.Nullable;

@Entity
@Description("Some of a book's stock, or one copy, in a reservation.")
public class ReservationLine extends NodeEntity {
  @Description("How many are held.")
  public int quantity;

  @Description("The price of one when it was reserved, in the currency's minor unit.")
  public @Nullable Integer unitPriceCents;

  @Description("The currency of the price.")
  public @Nullable String currency;

  long reservationId;
  long bookId;
  @Nullable Long copyId;
  @Nullable Instant heldUntil;

  static ReservationLine of(Reservation reservation, Line line) {
    ReservationLine held = new ReservationLine();
    held.reservationId = reservation.id;
    held.heldUntil = reservation.expiresAt;
    held.bookId = line.book().id;
    held.copyId = line.copy() == null ? null : line.copy().id;
    held.quantity = -line.delta();
    held.unitPriceCents = line.price() == null ? null : line.price().minorUnits();
    held.currency = line.price() == null ? null : line.price().currency().getCurrencyCode();
    return held;
  }

  StockChange asSale() {
    return new StockChange(
        Long.toString(bookId), -quantity, copyId == null ? null : copyId.toString(), null);
  }

  @Nullable Price price() {
    return unitPriceCents == null || currency == null
        ? null
        : new Price(unitPriceCents, Currency.getInstance(currency));
  }
}
