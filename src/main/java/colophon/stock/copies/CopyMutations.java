package colophon.stock.copies;

import colophon.catalog.books.Books;
import colophon.platform.api.mutations.IdempotencyKeys;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.results.unions.CopyResult;
import colophon.platform.callers.Roles;
import colophon.stock.ledger.MovementKind;
import io.smallrye.graphql.api.Context;
import jakarta.annotation.security.RolesAllowed;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@GraphQLApi
@RolesAllowed(Roles.EDITOR)
@TransactionalMutation
public class CopyMutations {

  private final CopyEditor editor;
  private final Copies copies;
  private final Books books;
  private final IdempotencyKeys keys;
  private final Context context;

  CopyMutations(
      CopyEditor editor, Copies copies, Books books, IdempotencyKeys keys, Context context) {
    this.editor = editor;
    this.copies = copies;
    this.books = books;
    this.keys = keys;
    this.context = context;
  }

  @Mutation
  @NonNull
  @Description(
      "Adds a copy of a book. It leaves the book's `stock` and version as they are. Requires the"
          + " EDITOR role.")
  public CopyResult addCopy(
      @Id @NonNull @Description("The id of the book.") String bookId,
      @NonNull @Description("The copy's values.") CopyInput input,
      @Description(IdempotencyKeys.DESCRIPTION) @Nullable String idempotencyKey) {
    return keys.addOnce(
        idempotencyKey,
        IdempotencyKeys.request("addCopy", bookId, input),
        () -> editor.add(books.lock(bookId), input, MovementKind.DELIVERY, null),
        copies::find);
  }

  @Mutation
  @NonNull
  @Description("Updates the given fields of a copy. Requires the EDITOR role.")
  public CopyResult updateCopy(
      @Id @NonNull @Description("The id of the copy.") String id,
      @NonNull @Description("The fields to change.") CopyPatch input,
      @Description("If the copy has another version, the result is a `Conflict`.")
          @Nullable Integer expectedVersion) {
    return editor.update(id, input, expectedVersion, InputValidator.patch(context));
  }

  @Mutation
  @Description(
      "Deletes a copy for good, and returns false if it does not exist. A copy that has been sold"
          + " or lent can only be withdrawn. Requires the EDITOR role.")
  public boolean deleteCopy(@Id @NonNull @Description("The id of the copy.") String id) {
    return editor.delete(id);
  }
}
