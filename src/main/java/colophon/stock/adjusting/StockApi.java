package colophon.stock.adjusting;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.platform.api.mutations.IdempotencyKeys;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.results.unions.StockResult;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Projected;
import colophon.platform.sql.Reads;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import colophon.stock.ledger.MovementKind;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class StockApi {
  private static final int MAX_REASON_LENGTH = 300;

  private final Books books;
  private final Baskets baskets;
  private final Adjuster adjuster;
  private final Availability availability;
  private final IdempotencyKeys keys;

  StockApi(
      Books books,
      Baskets baskets,
      Adjuster adjuster,
      Availability availability,
      IdempotencyKeys keys) {
    this.books = books;
    this.baskets = baskets;
    this.adjuster = adjuster;
    this.availability = availability;
    this.keys = keys;
  }

  @Mutation
  @RolesAllowed(Roles.CLERK)
  @TransactionalMutation
  @NonNull
  @Description(
      "Adds to the stock of books or takes from it, and does the same with single copies. Either"
          + " all changes are applied or none. No stock falls below zero, and only a COUNT takes"
          + " stock that is reserved. An unknown stock counts as zero. Requires the CLERK role.")
  public StockResult adjustStock(
      @NonNull @Description("From 1 to 100 changes. Several changes of one book are added up.")
          List<@NonNull StockChange> changes,
      @Description("A note for the ledger and the books' history, at most 300 characters.")
          @Nullable String reason,
      @Description(IdempotencyKeys.DESCRIPTION) @Nullable String idempotencyKey,
      @Description(
              "What the ledger calls the changes. Without it, they are corrections, which do not"
                  + " count as sales.")
          @Nullable MovementKind kind) {
    MovementKind recordedAs = requireNonNullElse(kind, MovementKind.CORRECTION);
    InputValidator validator = InputValidator.whole();
    Baskets.check(changes, "changes", validator);
    validator.check("changes", () -> changes.forEach(change -> checkAgainst(recordedAs, change)));
    validator.check("reason", () -> Text.line(reason, MAX_REASON_LENGTH));
    validator.rejectIfInvalid();
    return keys.once(
        idempotencyKey,
        requestOf(changes, recordedAs),
        StockAdjustment.class,
        () -> {
          List<Line> lines = baskets.lock(changes);
          baskets.requireAvailable(lines, recordedAs != MovementKind.COUNT);
          return adjuster.apply(lines, recordedAs, Text.line(reason, MAX_REASON_LENGTH));
        });
  }

  @Description(
      "How many can be sold or lent now: the `stock` that is not reserved, and the copies that are"
          + " AVAILABLE. Null if the book has neither a stock nor a copy.")
  @Reads
  public List<@Nullable Integer> available(@Source List<Book> books) {
    return availability.of(Book.ids(books));
  }

  @Description("The book as it is now. Null if it has been deleted since.")
  @Projected
  public List<@Nullable Book> book(@Source List<StockLevel> levels) {
    return books.findAll(levels.stream().map(StockLevel::bookId).toList());
  }

  private static void checkAgainst(MovementKind kind, StockChange change) {
    if (kind == MovementKind.SALE && change.delta() >= 0) {
      throw new InvalidValueException("must each have a negative delta in a sale");
    } else if ((kind == MovementKind.RETURN || kind == MovementKind.DELIVERY)
        && change.delta() <= 0) {
      throw new InvalidValueException("must each have a positive delta in a return or a delivery");
    } else if (change.unitPriceCents() != null
        && (!kind.hasPrice() || change.unitPriceCents() < 0)) {
      throw new InvalidValueException(
          "may have a unitPriceCents only if the kind is SALE or RETURN, and not a negative one");
    }
  }

  /**
   * Stored keys hold a digest of this form, so it must stay the same for what release 1.1.0 could
   * send.
   */
  private static Supplier<String> requestOf(List<StockChange> changes, MovementKind kind) {
    if (kind != MovementKind.CORRECTION
        || changes.stream().anyMatch(change -> change.copyId() != null)) {
      return IdempotencyKeys.request("adjustStock", changes, kind);
    }
    return () ->
        changes.stream()
            .map(change -> Ids.parse(change.bookId()) + ":" + change.delta())
            .collect(Collectors.joining(" "));
  }
}
