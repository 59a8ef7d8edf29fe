package colophon.loans;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.books.Book;
import colophon.platform.api.mutations.IdempotencyKeys;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.Rejection;
import colophon.platform.api.results.unions.CopyResult;
import colophon.platform.api.results.unions.LoanResult;
import colophon.platform.callers.Roles;
import colophon.stock.adjusting.Adjuster;
import colophon.stock.adjusting.Baskets;
import colophon.stock.adjusting.Line;
import colophon.stock.adjusting.StockChange;
import colophon.stock.copies.Copies;
import colophon.stock.copies.Copy;
import colophon.stock.copies.CopyEditor;
import colophon.stock.copies.CopyInput;
import colophon.stock.ledger.MovementKind;
import jakarta.annotation.security.RolesAllowed;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@GraphQLApi
@RolesAllowed(Roles.CLERK)
@TransactionalMutation
public class LoanMutations {
  private static final String FROM_STOCK = "Made a copy from the stock";

  private final Desk desk;
  private final Baskets baskets;
  private final Adjuster adjuster;
  private final CopyEditor editor;
  private final Copies copies;
  private final IdempotencyKeys keys;

  LoanMutations(
      Desk desk,
      Baskets baskets,
      Adjuster adjuster,
      CopyEditor editor,
      Copies copies,
      IdempotencyKeys keys) {
    this.desk = desk;
    this.baskets = baskets;
    this.adjuster = adjuster;
    this.editor = editor;
    this.copies = copies;
    this.keys = keys;
  }

  @Mutation
  @NonNull
  @Description(
      "Lends a copy. Lending it again to the same borrower returns their loan, and it is a"
          + " `Conflict` while someone else has it. Requires the CLERK role.")
  public LoanResult checkOut(
      @NonNull @Description("The barcode of the copy.") String barcode,
      @NonNull @Description("The borrower's card.") String card,
      @Description("When it is due, within ten years. The default is `defaultDueOn`.")
          @Nullable LocalDate dueOn) {
    return desk.checkOut(barcode, card, dueOn);
  }

  @Mutation
  @NonNull
  @Description(
      "Takes a copy back, and returns its latest loan. Returning it twice is harmless. A MISSING"
          + " copy becomes available, even if it was never lent and the result is `NotFound`."
          + " Requires the CLERK role.")
  public LoanResult checkIn(@NonNull @Description("The barcode of the copy.") String barcode) {
    return desk.checkIn(barcode);
  }

  @Mutation
  @NonNull
  @Description(
      "Moves the due date of an open loan. Naming the date that it has changes nothing. Requires"
          + " the CLERK role.")
  public LoanResult renewLoan(
      @Id @NonNull @Description("The id of the loan.") String id,
      @NonNull
          @Description("The new date. It cannot be earlier than today or than the present one.")
          LocalDate dueOn) {
    return desk.renew(id, dueOn);
  }

  @Mutation
  @NonNull
  @Description(
      "Turns one of a book's `stock` into a copy, so that it can be lent. A book that has neither a"
          + " stock nor a copy gets its first copy. Requires the CLERK role.")
  public CopyResult copyFromStock(
      @Id @NonNull @Description("The id of the book.") String bookId,
      @Description("The copy's barcode. Without one, a number is generated.")
          @Nullable String barcode,
      @Description(IdempotencyKeys.DESCRIPTION) @Nullable String idempotencyKey) {
    return keys.addOnce(
        idempotencyKey,
        IdempotencyKeys.request("copyFromStock", bookId, barcode),
        () -> fromStock(bookId, barcode),
        copies::find);
  }

  private Copy fromStock(String bookId, @Nullable String barcode) {
    List<Line> one = baskets.lock(List.of(new StockChange(bookId, -1, null, null)));
    Book book = one.get(0).book();
    boolean isFirst = requireNonNullElse(book.stock, 0) == 0 && Copy.count("bookId", book.id) == 0;
    if (!isFirst) {
      try {
        baskets.requireAvailable(one, true);
      } catch (Rejection shortage) {
        throw new Rejection(
            Conflict.of("\"" + book.title + "\" has no stock left to make a copy from."));
      }
      adjuster.apply(one, MovementKind.CORRECTION, FROM_STOCK);
    }
    return editor.add(
        book,
        new CopyInput(barcode, null, null, null, null, null, null),
        MovementKind.CORRECTION,
        isFirst ? "First copy" : FROM_STOCK);
  }
}
