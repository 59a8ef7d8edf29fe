package colophon.library;

import static java.util.Objects.requireNonNullElse;

import colophon.accounts.users.Caller;
import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.library.entries.EntryRules;
import colophon.library.entries.LibraryEntry;
import colophon.library.entries.Read;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.nodes.MergedIds;
import colophon.platform.api.results.unions.LibraryEntryResult;
import colophon.platform.callers.Roles;
import io.smallrye.graphql.api.Context;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;

/** Each mutation locks the book, which keeps it apart from merges, deletions and imports. */
@GraphQLApi
@RolesAllowed(Roles.READER)
@TransactionalMutation
public class LibraryMutations {
  private final Books books;
  private final MergedIds mergedIds;
  private final Caller caller;
  private final Context context;
  private final EntriesOfBooks entries;

  LibraryMutations(
      Books books, MergedIds mergedIds, Caller caller, Context context, EntriesOfBooks entries) {
    this.books = books;
    this.mergedIds = mergedIds;
    this.caller = caller;
    this.context = context;
    this.entries = entries;
  }

  // Without the name, SmallRye would take the method for a setter and drop "set".
  @Mutation("setLibraryEntry")
  @NonNull
  @Description(
      "Adds a book to the caller's library, or updates the given fields of its entry. Requires the"
          + " READER role.")
  public LibraryEntryResult setLibraryEntry(
      @Id @NonNull @Description("The id of the book.") String bookId,
      @NonNull @Description("The fields to change.") LibraryEntryPatch input) {
    Book book = books.lock(bookId);
    LibraryEntry entry = ownEntry(book).orElseGet(() -> LibraryEntry.of(caller.userId(), book.id));
    InputValidator validator = InputValidator.patch(context);
    validator.field("status", () -> entry.status = input.status());
    validator.field(
        "shelves",
        () -> entry.shelves = EntryRules.shelves(requireNonNullElse(input.shelves(), List.of())));
    validator.field("owned", () -> entry.owned = Boolean.TRUE.equals(input.owned()));
    validator.field(
        "currentPage", () -> entry.currentPage = EntryRules.currentPage(input.currentPage()));
    validator.field("notes", () -> entry.notes = EntryRules.notes(input.notes()));
    validator.field(
        "reads",
        () ->
            entry.replaceReads(
                checkedReads(requireNonNullElse(input.reads(), List.of()), validator)));
    validator.rejectIfInvalid();
    entry.revise();
    entry.persist();
    return entry;
  }

  @Mutation
  @Description(
      "Removes a book from the caller's library, and returns false if it is not there. Requires the"
          + " READER role.")
  public boolean removeLibraryEntry(
      @Id @NonNull @Description("The id of the book.") String bookId) {
    Optional<LibraryEntry> entry = mergedIds.lock(Book.class, bookId).flatMap(this::ownEntry);
    entry.ifPresent(entries::remove);
    return entry.isPresent();
  }

  private Optional<LibraryEntry> ownEntry(Book book) {
    return LibraryEntry.find("userId = ?1 and bookId = ?2", caller.userId(), book.id)
        .firstResultOptional();
  }

  private static List<Read> checkedReads(List<ReadInput> given, InputValidator validator) {
    EntryRules.checkNumberOfReads(given.size());
    List<Read> reads = new ArrayList<>();
    for (int index = 0; index < given.size(); index++) {
      ReadInput read = given.get(index);
      String path = "reads[" + index + "]";
      boolean hasValidStart =
          validator.check(path + ".started", () -> Read.checkedDate(read.started()));
      boolean hasValidEnd =
          validator.check(path + ".finished", () -> Read.checkedDate(read.finished()));
      if (hasValidStart && hasValidEnd) {
        validator.check(path, () -> reads.add(Read.checked(read.started(), read.finished())));
      }
    }
    return reads;
  }
}
