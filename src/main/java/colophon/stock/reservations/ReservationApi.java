package colophon.stock.reservations;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.platform.api.mutations.IdempotencyKeys;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.results.unions.ReservationResult;
import colophon.platform.api.results.unions.StockResult;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Projected;
import colophon.stock.adjusting.Baskets;
import colophon.stock.adjusting.StockChange;
import colophon.stock.copies.Copies;
import colophon.stock.copies.Copy;
import jakarta.annotation.security.RolesAllowed;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class ReservationApi {
  private static final long MAX_MINUTES = Duration.ofDays(7).toMinutes();

  private final Holds holds;
  private final Reservations reservations;
  private final Books books;
  private final Copies copies;
  private final IdempotencyKeys keys;

  ReservationApi(
      Holds holds, Reservations reservations, Books books, Copies copies, IdempotencyKeys keys) {
    this.holds = holds;
    this.reservations = reservations;
    this.books = books;
    this.copies = copies;
    this.keys = keys;
  }

  @Mutation
  @RolesAllowed(Roles.CLERK)
  @TransactionalMutation
  @NonNull
  @Description("Holds all of the lines at their present prices, or none. Requires the CLERK role.")
  public ReservationResult reserveStock(
      @NonNull @Description("From 1 to 100 lines.") List<@NonNull ReservationLineInput> lines,
      @DefaultValue("15")
          @Description("How long to hold them, from 1 minute to 10,080, which is a week.")
          int minutes,
      @Description(IdempotencyKeys.DESCRIPTION) @Nullable String idempotencyKey) {
    List<StockChange> sales =
        lines.stream()
            .map(line -> new StockChange(line.bookId(), -line.quantity(), line.copyId(), null))
            .toList();
    InputValidator validator = InputValidator.whole();
    Baskets.check(sales, "lines", validator);
    if (lines.stream().anyMatch(line -> line.quantity() < 1)) {
      validator.violation("lines", "must each have a quantity of at least 1");
    }
    if (minutes < 1 || minutes > MAX_MINUTES) {
      validator.violation("minutes", "must be from 1 to " + MAX_MINUTES);
    }
    validator.rejectIfInvalid();
    return keys.addOnce(
        idempotencyKey,
        IdempotencyKeys.request("reserveStock", lines, minutes),
        () -> holds.reserve(sales, Duration.ofMinutes(minutes)),
        reservations::find);
  }

  @Mutation
  @RolesAllowed(Roles.CLERK)
  @TransactionalMutation
  @NonNull
  @Description(
      "Sells what a reservation holds, at the prices that it was made with. Sending it again"
          + " returns the same result. It is a `Conflict` if the reservation has expired or been"
          + " released. Requires the CLERK role.")
  public StockResult confirmReservation(
      @Id @NonNull @Description("The id of the reservation.") String id) {
    return holds.confirm(id);
  }

  @Mutation
  @RolesAllowed(Roles.CLERK)
  @TransactionalMutation
  @Description(
      "Gives up a reservation, and returns false if it holds nothing any more. Requires the CLERK"
          + " role.")
  public boolean releaseReservation(
      @Id @NonNull @Description("The id of the reservation.") String id) {
    return holds.release(id);
  }

  @NonNull
  @Description("What has become of it.")
  public List<ReservationStatus> status(@Source List<Reservation> given) {
    return reservations.statusOf(given);
  }

  @NonNull
  @Description("What it holds or held, in the order given.")
  public List<List<@NonNull ReservationLine>> lines(@Source List<Reservation> given) {
    return reservations.linesOf(given);
  }

  @Description("The book. Null if it has been deleted.")
  @Projected
  public List<@Nullable Book> book(@Source List<ReservationLine> lines) {
    return books.findAll(lines.stream().map(line -> line.bookId).toList());
  }

  @Description("The copy. Null for a line of stock, or if the copy has been deleted.")
  public List<@Nullable Copy> copy(@Source List<ReservationLine> lines) {
    return copies.findAll(
        lines.stream().map(line -> requireNonNullElse(line.copyId, Ids.UNKNOWN)).toList());
  }
}
