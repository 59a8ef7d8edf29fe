package colophon.works;

import static java.util.Objects.requireNonNull;

import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.paging.Page;
import colophon.platform.api.results.Rejection;
import colophon.platform.api.results.ValidationError;
import colophon.platform.api.results.unions.WorkResult;
import colophon.platform.callers.Roles;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;

@GraphQLApi
@RolesAllowed(Roles.EDITOR)
public class WorkMutations {

  private static final String BOOK_IDS = "The ids of 2 to 100 books.";

  private final Books books;
  private final Works works;
  private final Grouping grouping;
  private final EditionLinks links;
  private final LookalikeGroups lookalikes;

  WorkMutations(
      Books books, Works works, Grouping grouping, EditionLinks links, LookalikeGroups lookalikes) {
    this.books = books;
    this.works = works;
    this.grouping = grouping;
    this.links = links;
    this.lookalikes = lookalikes;
  }

  @Mutation
  @TransactionalMutation
  @NonNull
  @Description(
      "Makes books editions of one work. If they belong to several works, those are joined, and the"
          + " id of each then finds the joined work. Requires the EDITOR role.")
  public WorkResult linkEditions(
      @Id @NonNull @Description(BOOK_IDS) List<@NonNull String> bookIds) {
    grouping.takeTurn();
    List<Long> locked = lockSeveral(bookIds);
    links.link(locked);
    return requireNonNull(works.ofBooks(locked).get(0));
  }

  @Mutation
  @TransactionalMutation
  @Description(
      "Takes a book out of its work. The other editions stay linked, and no import links this book"
          + " again. Returns false if the book is in no work. Requires the EDITOR role.")
  public boolean unlinkEdition(@Id @NonNull @Description("The book's id.") String bookId) {
    grouping.takeTurn();
    long id = books.lockUnmerged(bookId).id;
    if (grouping.editionsBeside(List.of(id)).isEmpty()) {
      return false;
    }
    links.unlink(id);
    return true;
  }

  @Mutation
  @TransactionalMutation
  @Description(
      "Records that books only look alike, so that `lookalikes` no longer lists them together. It"
          + " unlinks none, and they can still be linked or merged. Returns true. Requires the"
          + " EDITOR role.")
  public boolean markDistinct(@Id @NonNull @Description(BOOK_IDS) List<@NonNull String> bookIds) {
    lookalikes.markDistinct(lockSeveral(bookIds));
    return true;
  }

  private List<Long> lockSeveral(List<String> bookIds) {
    List<Long> locked =
        bookIds.size() > Page.MAX_SIZE
            ? List.of()
            : books.lockAll(bookIds).values().stream().map(Book::getId).distinct().toList();
    if (locked.size() < 2) {
      throw new Rejection(
          ValidationError.of(
              "bookIds", "bookIds must name from 2 to " + Page.MAX_SIZE + " different books."));
    }
    return locked;
  }
}
