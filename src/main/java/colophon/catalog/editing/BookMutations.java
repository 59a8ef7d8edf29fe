package colophon.catalog.editing;

import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.fields.BookInput;
import colophon.catalog.fields.BookPatch;
import colophon.platform.api.mutations.IdempotencyKeys;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.nodes.MergedIds;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.unions.BookResult;
import colophon.platform.callers.Roles;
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
public class BookMutations {
  private final Books books;
  private final BookEditor editor;
  private final BookRemoval removal;
  private final Context context;
  private final IdempotencyKeys keys;
  private final MergedIds mergedIds;

  BookMutations(
      Books books,
      BookEditor editor,
      BookRemoval removal,
      Context context,
      IdempotencyKeys keys,
      MergedIds mergedIds) {
    this.books = books;
    this.editor = editor;
    this.removal = removal;
    this.context = context;
    this.keys = keys;
    this.mergedIds = mergedIds;
  }

  @Mutation
  @NonNull
  @Description(
      "Adds a book. If another book already has its ISBN, the result is a `Conflict`. Requires the"
          + " EDITOR role.")
  public BookResult addBook(
      @NonNull @Description("The book.") BookInput input,
      @Description(IdempotencyKeys.DESCRIPTION) @Nullable String idempotencyKey) {
    return keys.addOnce(
        idempotencyKey,
        IdempotencyKeys.request("addBook", input),
        () -> editor.add(input),
        books::find);
  }

  @Mutation
  @NonNull
  @Description("Changes the given fields of a book. Requires the EDITOR role.")
  public BookResult updateBook(
      @Id @NonNull @Description("The book.") String id,
      @NonNull @Description("What to change.") BookPatch input,
      @Description(
              "The version that you last read. If the stored version differs, nothing changes and"
                  + " the result is a `Conflict`.")
          @Nullable Integer expectedVersion,
      @Description(
              "The version that the patch is based on. Only what the patch alters in that version"
                  + " is applied, and later changes stay. If one of them has altered the same value"
                  + " differently, or the book has been merged into another, nothing changes and"
                  + " the result is a `Conflict`.")
          @Nullable Integer baseVersion) {
    Book book = baseVersion == null ? books.lock(id) : books.lockUnmerged(id);
    Conflict.checkVersion(expectedVersion, book.version);
    return editor.update(book, input, InputValidator.patch(context), baseVersion);
  }

  @Mutation
  @Description(
      "Moves a book to the trash with its credits and reviews, and returns false if there is no"
          + " such book. It fails with the error code CONFLICT if the book must stay. Requires the"
          + " EDITOR role.")
  public boolean deleteBook(
      @Id @NonNull @Description("The book.") String id,
      @Description(
              "The version that you last read. If the book has been merged since, or anything but"
                  + " its stock has changed, it stays.")
          @Nullable Integer baseVersion) {
    Book book = mergedIds.lock(Book.class, id).orElse(null);
    if (book == null) {
      return false;
    }
    if (baseVersion != null) {
      editor.rejectIfChangedSince(baseVersion, books.lockUnmerged(id));
    }
    removal.delete(book);
    return true;
  }
}
