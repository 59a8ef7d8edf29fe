package colophon.works;

import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.platform.api.paging.Page;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Projected;
import jakarta.annotation.security.RolesAllowed;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;

@GraphQLApi
public class LookalikeApi {

  private final LookalikeGroups groups;
  private final Books books;

  LookalikeApi(LookalikeGroups groups, Books books) {
    this.groups = groups;
    this.books = books;
  }

  @Query
  @RolesAllowed(Roles.EDITOR)
  @io.smallrye.graphql.api.Nullable
  @Description(
      "Groups of books with the same title and first author, in the order of their titles. A group"
          + " leaves the list once its books are merged, linked or marked as distinct. Requires the"
          + " EDITOR role.")
  public List<@NonNull Lookalikes> lookalikes(
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return groups.page(Page.of(limit, offset));
  }

  @NonNull
  @Description(
      "At most 20 of the books, oldest first. Any others are listed once these are decided on.")
  @Projected
  public List<List<@NonNull Book>> books(
      @Source List<Lookalikes> parents,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit) {
    int size = Page.of(limit, 0).limit();
    List<List<Long>> wanted =
        parents.stream().map(group -> group.bookIds().stream().limit(size).toList()).toList();
    Map<Long, Book> found = new HashMap<>();
    books.findAll(wanted.stream().flatMap(List::stream).toList()).stream()
        .filter(Objects::nonNull)
        .forEach(book -> found.put(book.id, book));
    return wanted.stream()
        .map(ids -> ids.stream().map(found::get).filter(Objects::nonNull).toList())
        .toList();
  }
}
