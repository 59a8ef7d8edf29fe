package colophon.history;

import colophon.accounts.users.User;
import colophon.accounts.users.Users;
import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.combining.Combination;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.fields.FieldChange;
import colophon.catalog.merging.Unmerger;
import colophon.catalog.store.BookChange;
import colophon.catalog.store.BookStore;
import colophon.catalog.store.Cause;
import colophon.catalog.store.Snapshots;
import colophon.catalog.store.StoredBook;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.paging.Page;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.Rejection;
import colophon.platform.api.results.ValidationError;
import colophon.platform.api.results.unions.BookResult;
import colophon.platform.callers.Roles;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
@RolesAllowed(Roles.EDITOR)
public class HistoryApi {

  private final Revisions revisions;
  private final Books books;
  private final Users users;
  private final BookStore store;
  private final Snapshots snapshots;
  private final Unmerger unmerger;

  HistoryApi(
      Revisions revisions,
      Books books,
      Users users,
      BookStore store,
      Snapshots snapshots,
      Unmerger unmerger) {
    this.revisions = revisions;
    this.books = books;
    this.users = users;
    this.store = store;
    this.snapshots = snapshots;
    this.unmerger = unmerger;
  }

  @io.smallrye.graphql.api.Nullable
  @Description(
      "A page of the book's revisions, newest first. A version that changed nothing is left out."
          + " Requires the EDITOR role.")
  public List<List<@NonNull Revision>> history(
      @Source List<Book> books,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return revisions.of(books, Page.of(limit, offset));
  }

  @io.smallrye.graphql.api.Nullable
  @Description(
      "What `revertBook` would change. Null if the history does not reach the version. Requires the"
          + " EDITOR role.")
  public List<@NonNull FieldChange> changesBackTo(
      @Source Book book, @Description("The version to return to.") int version) {
    return revisions
        .at(version, book)
        .map(
            past ->
                BookChange.between(
                    book.id,
                    book.version,
                    snapshots.of(book).snapshot(),
                    snapshots.withTodaysAuthors(past).with(BookFields.STOCK, book.stock)))
        .map(change -> FieldChange.between(change.before(), change.after(), book.currency))
        .orElse(null);
  }

  @Description(
      "Who made the change, or started the import that made it. Null once their account is"
          + " deleted.")
  public List<@Nullable User> user(@Source List<Revision> revisions) {
    return users.findAll(revisions.stream().map(Revision::userId).toList());
  }

  @NonNull
  @Description("Whether it is a merge that `undoMerge` can still take back.")
  public List<Boolean> canUndoMerge(@Source List<Revision> revisions) {
    Set<Long> undoable =
        unmerger.undoable(
            revisions.stream().map(Revision::mergedId).filter(Objects::nonNull).toList());
    return revisions.stream()
        .map(revision -> revision.mergedId() != null && undoable.contains(revision.mergedId()))
        .toList();
  }

  @Mutation
  @TransactionalMutation
  @NonNull
  @Description(
      "Gives a book the values and credits that it had at an earlier version, as a new revision."
          + " The stock stays as it is. If another book has taken the old ISBN or SKU, the result"
          + " is a `Conflict`. Requires the EDITOR role.")
  public BookResult revertBook(
      @Id @NonNull @Description("The book.") String id,
      @Description("The version to return to.") int toVersion,
      @Description(
              "The version that you last read. If the stored version differs, nothing changes and"
                  + " the result is a `Conflict`.")
          @Nullable Integer expectedVersion) {
    Book book = books.lock(id);
    Conflict.checkVersion(expectedVersion, book.version);
    BookSnapshot target = past(toVersion, book, "toVersion").with(BookFields.STOCK, book.stock);
    return store.save(
        snapshots.rewriting(snapshots.of(book), target),
        Cause.of(Cause.Kind.EDIT, "Reverted to version " + toVersion));
  }

  @Mutation
  @TransactionalMutation
  @NonNull
  @Description(
      "Takes back what one revision changed, as a new revision, and keeps later changes. The stock"
          + " stays as it is. If a later revision has changed the same value, nothing changes and"
          + " the result is a `Conflict`. Requires the EDITOR role.")
  public BookResult undoRevision(
      @Id @NonNull @Description("The book.") String bookId,
      @Description("The version that the revision gave the book.") int version) {
    Book book = books.lockUnmerged(bookId);
    BookSnapshot after = past(version, book, "version");
    StoredRevision revision = revisions.find(version, book).orElse(null);
    if (version == 1) {
      return ValidationError.of(
          "version", "Version 1 added the book. To take that back, delete the book.");
    } else if (revision == null) {
      return ValidationError.of(
          "version", "The book's history no longer has version " + version + ".");
    } else if (revision.mergedId() != Ids.UNKNOWN) {
      return Conflict.of(
          "This revision is a merge. Use undoMerge, which also brings the duplicate back.");
    }
    BookSnapshot before =
        after.with(revision.change().before()).with(BookFields.STOCK, after.get(BookFields.STOCK));
    UnaryOperator<BookSnapshot> today = snapshots.withTodaysAuthors(List.of(after, before));
    StoredBook now = snapshots.of(book);
    BookSnapshot target =
        Combination.of(today.apply(after), today.apply(before), now.snapshot())
            .orReject(book.version);
    return store.save(
        snapshots.rewriting(now, target), Cause.of(Cause.Kind.CHANGE, "Undid version " + version));
  }

  private BookSnapshot past(int version, Book book, String argument) {
    if (version < 1 || version > book.version) {
      throw new Rejection(
          ValidationError.of(argument, argument + " must be from 1 to " + book.version + "."));
    }
    return revisions
        .at(version, book)
        .orElseThrow(
            () ->
                new Rejection(
                    ValidationError.of(
                        argument,
                        "The book's history does not reach back to version " + version + ".")));
  }
}
