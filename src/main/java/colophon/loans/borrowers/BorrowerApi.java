package colophon.loans.borrowers;

import static java.util.Objects.requireNonNullElse;

import colophon.platform.api.mutations.IdempotencyKeys;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.paging.Page;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.Rejection;
import colophon.platform.api.results.unions.BorrowerResult;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.text.Text;
import colophon.stock.copies.Barcodes;
import colophon.stock.copies.CopyRules;
import io.smallrye.graphql.api.Context;
import jakarta.annotation.security.RolesAllowed;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
@RolesAllowed(Roles.CLERK)
public class BorrowerApi {

  private final Borrowers borrowers;
  private final IdempotencyKeys keys;
  private final Database database;
  private final Context context;

  BorrowerApi(Borrowers borrowers, IdempotencyKeys keys, Database database, Context context) {
    this.borrowers = borrowers;
    this.keys = keys;
    this.database = database;
    this.context = context;
  }

  @Query
  @Description("A page of borrowers, by name. Requires the CLERK role.")
  public @io.smallrye.graphql.api.Nullable List<@NonNull Borrower> borrowers(
      @Description("Only those whose name contains each of these words, ignoring case and accents.")
          @Nullable String name,
      @Description("Only those of this group.") @Nullable String group,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return borrowers.matching(name, group).page(Page.of(limit, offset));
  }

  @Query
  @Description("The borrower with this card, or null if there is none. Requires the CLERK role.")
  public @Nullable Borrower borrowerByCard(
      @NonNull @Description("The text on the card.") String card) {
    return Borrower.withCard(card, LockModeType.NONE).orElse(null);
  }

  @Description("Their card as a barcode, in the form of `Copy.bars`.")
  public @Nullable String bars(@Source Borrower borrower) {
    return Barcodes.bars(borrower.card);
  }

  @Mutation
  @TransactionalMutation
  @NonNull
  @Description("Adds a borrower. Requires the CLERK role.")
  public BorrowerResult addBorrower(
      @NonNull @Description("Their name and card.") BorrowerInput input,
      @Description(IdempotencyKeys.DESCRIPTION) @Nullable String idempotencyKey) {
    return keys.addOnce(
        idempotencyKey,
        IdempotencyKeys.request("addBorrower", input),
        () -> add(input),
        borrowers::find);
  }

  @Mutation
  @TransactionalMutation
  @NonNull
  @Description("Updates the given fields of a borrower. Requires the CLERK role.")
  public BorrowerResult updateBorrower(
      @Id @NonNull @Description("The id of the borrower.") String id,
      @NonNull @Description("The fields to change.") BorrowerPatch input,
      @Description("If the borrower has another version, the result is a `Conflict`.")
          @Nullable Integer expectedVersion) {
    Borrower borrower = lock(id).orElseThrow(() -> new Rejection(NotFound.of("borrower", id)));
    Conflict.checkVersion(expectedVersion, borrower.version);
    InputValidator validator = InputValidator.patch(context);
    validator.field(
        "card",
        () -> rejectIfTaken(Text.requiredLine(input.card(), Integer.MAX_VALUE), borrower.id));
    borrower.apply(
        new BorrowerInput(
            requireNonNullElse(input.name(), ""), input.card(), input.group(), input.contact()),
        validator);
    borrower.active = requireNonNullElse(input.isActive(), borrower.active);
    borrower.version++;
    return borrower;
  }

  @Mutation
  @TransactionalMutation
  @Description(
      "Deletes a borrower for good, and returns false if there is none. Their past loans stay"
          + " without them. A borrower with an open loan cannot be deleted. Requires the CLERK"
          + " role.")
  public boolean deleteBorrower(@Id @NonNull @Description("The id of the borrower.") String id) {
    Optional<Borrower> borrower = lock(id);
    if (!database
        .longs(
            Sql.of(
                "select id from loan where borrower_id = ? and returned_on is null limit 1",
                Ids.parse(id)))
        .isEmpty()) {
      throw new Rejection(Conflict.of("This borrower still has books, and so cannot be deleted."));
    }
    borrower.ifPresent(found -> found.delete());
    return borrower.isPresent();
  }

  private Borrower add(BorrowerInput input) {
    Borrower borrower = new Borrower();
    borrower.apply(input, InputValidator.whole());
    if (CopyRules.barcode(input.card()) == null) {
      borrower.card = borrowers.newCard(Set.of());
    } else {
      rejectIfTaken(borrower.card, Ids.UNKNOWN);
    }
    borrower.persist();
    return borrower;
  }

  private static Optional<Borrower> lock(String id) {
    return Borrower.findByIdOptional(Ids.parse(id), LockModeType.PESSIMISTIC_WRITE);
  }

  private static void rejectIfTaken(String card, long ownId) {
    Borrower.withCard(card, LockModeType.NONE)
        .filter(other -> other.id != ownId)
        .ifPresent(
            other -> {
              throw new Rejection(
                  new Conflict("Another borrower already has this card.", other.id, null));
            });
  }
}
