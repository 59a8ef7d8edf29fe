package colophon.history;

import static java.util.Objects.requireNonNullElse;

import colophon.accounts.users.User;
import colophon.accounts.users.Users;
import colophon.catalog.books.Books;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.paging.Page;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.unions.BookResult;
import colophon.platform.callers.Roles;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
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
@RolesAllowed(Roles.EDITOR)
public class TrashApi {

  private final Trash trash;
  private final Users users;
  private final Books books;

  TrashApi(Trash trash, Users users, Books books) {
    this.trash = trash;
    this.users = users;
    this.books = books;
  }

  @Query
  @io.smallrye.graphql.api.Nullable
  @Description(
      "A page of the books in the trash, most recently deleted first. Requires the EDITOR role.")
  public List<@NonNull DeletedBook> deletedBooks(
      @Description(
              "Returns only the books that have this ISBN, as their main one or a further one.")
          @Nullable String isbn,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return trash.newestFirst(isbn, Page.of(limit, offset));
  }

  @Description("Who deleted the book. Null once their account is deleted.")
  public List<@Nullable User> deletedBy(@Source List<DeletedBook> books) {
    return users.findAll(
        books.stream().map(book -> requireNonNullElse(book.userId, Ids.UNKNOWN)).toList());
  }

  @Mutation
  @TransactionalMutation
  @NonNull
  @Description(
      "Brings a book back from the trash, with its id, credits, history and reviews. If another"
          + " book has taken its ISBN or SKU, the result is a `Conflict`. Requires the EDITOR"
          + " role.")
  public BookResult restoreBook(
      @Id @NonNull @Description("The id of the deleted book.") String id) {
    return trash.restore(Ids.parse(id)) ? books.lock(id) : NotFound.of("book in the trash", id);
  }
}
