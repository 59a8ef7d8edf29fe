package colophon.covers;

import static java.util.Objects.requireNonNullElse;

import colophon.accounts.users.User;
import colophon.accounts.users.Users;
import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.paging.Page;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.unions.BookResult;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Projected;
import colophon.platform.sql.Reads;
import jakarta.annotation.security.RolesAllowed;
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
public class CoverApi {

  private final Covers covers;
  private final Books books;
  private final Users users;

  CoverApi(Covers covers, Books books, Users users) {
    this.covers = covers;
    this.books = books;
    this.users = users;
  }

  @Description(
      "The uploaded cover, or else the one at `coverUrl`. Upload one with `PUT"
          + " /api/books/{id}/cover`.")
  @Reads("coverUrl")
  public List<@Nullable Cover> cover(@Source List<Book> books) {
    return covers.of(books);
  }

  @RolesAllowed(Roles.EDITOR)
  @io.smallrye.graphql.api.Nullable
  @Description("The changes of the uploaded cover, newest first. Requires the EDITOR role.")
  @Reads
  public List<List<@NonNull CoverChange>> coverHistory(
      @Source List<Book> books,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return covers.changesOfBooks().pages(books, Page.of(limit, offset));
  }

  @Description("Who made the change. Null if their account has been deleted.")
  @Projected
  public List<@Nullable User> user(@Source List<CoverChange> changes) {
    return users.findAll(
        changes.stream().map(change -> requireNonNullElse(change.userId, Ids.UNKNOWN)).toList());
  }

  @Mutation
  @TransactionalMutation
  @RolesAllowed(Roles.EDITOR)
  @NonNull
  @Description("Gives a book an earlier cover again, as a new change. Requires the EDITOR role.")
  public BookResult restoreCover(
      @Id @NonNull @Description("The id of an entry in `coverHistory`.") String id) {
    CoverChange earlier = CoverChange.findById(Ids.parse(id));
    if (earlier == null) {
      return NotFound.of("earlier cover", id);
    }
    Book book = books.lockUnmerged(Long.toString(earlier.bookId));
    covers.set(book, earlier.large, earlier.small);
    Book.getEntityManager().refresh(book);
    return book;
  }
}
