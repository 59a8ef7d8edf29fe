package colophon.catalog.books;

import colophon.catalog.authors.Author;
import colophon.catalog.authors.Credit;
import colophon.catalog.authors.Credits;
import colophon.catalog.filters.BookFilter;
import colophon.catalog.filters.BookOrder;
import colophon.catalog.values.Isbn;
import colophon.platform.api.paging.Page;
import colophon.platform.api.paging.Window;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.ValidationError;
import colophon.platform.api.results.unions.BookResult;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Projected;
import colophon.platform.sql.Reads;
import colophon.platform.text.InvalidValueException;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class BookApi {
  public static final String FILTER = "Returns only the books that match this filter.";
  public static final String ORDER = "The sort order. The default is by id.";

  private final Books books;
  private final Credits credits;

  BookApi(Books books, Credits credits) {
    this.books = books;
    this.credits = credits;
  }

  @Query
  @Description("A book by its id, or null if there is none.")
  @Projected
  public @Nullable Book book(
      @Id
          @NonNull
          @Description("The book's id. The id of a book that was merged finds the surviving book.")
          String id) {
    return books.find(id);
  }

  @Query
  @NonNull
  @Description(
      "A book by its main ISBN or any further one. The result is a `ValidationError` if the ISBN is"
          + " invalid, and `NotFound` if no book has it.")
  public BookResult bookByIsbn(
      @NonNull @Description("An ISBN-10 or ISBN-13, with or without hyphens and spaces.")
          String isbn) {
    try {
      String digits = Isbn.parse(isbn).digits13();
      return books
          .withIsbn(digits)
          .map(BookResult.class::cast)
          .orElseGet(() -> new NotFound("No book has the ISBN " + digits + ".", isbn));
    } catch (InvalidValueException e) {
      return ValidationError.of("isbn", "isbn " + e.reason() + ".");
    }
  }

  @Query
  @NonNull
  @Description("A page of books. To page through many books, use `booksConnection`.")
  @Projected
  public List<@NonNull Book> books(
      @Description(FILTER) @Nullable BookFilter filter,
      @Description(ORDER) @Nullable BookOrder orderBy,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return books.matching(filter, orderBy).page(Page.of(limit, offset));
  }

  @Query
  @NonNull
  @Description(
      "Books with cursor-based paging. Paging through them returns each book once, even while other"
          + " books are being added.")
  @Projected
  public BookConnection booksConnection(
      @Description(FILTER) @Nullable BookFilter filter,
      @Description(ORDER) @Nullable BookOrder orderBy,
      @Description(Window.FIRST) @Nullable Integer first,
      @Description(Window.AFTER) @Nullable String after,
      @Description(Window.LAST) @Nullable Integer last,
      @Description(Window.BEFORE) @Nullable String before) {
    return new BookConnection(
        books.matching(filter, orderBy).slice(Window.of(first, after, last, before)));
  }

  @Query
  @NonNull
  @Description("The genres in use, starting with the one that has the most books.")
  public List<@NonNull Genre> genres(
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return books.genres(Page.of(limit, offset));
  }

  @Description("The first person who is credited in the role AUTHOR.")
  @Projected
  @Reads
  public List<@Nullable Author> author(@Source List<Book> books) {
    return credits.firstAuthors(books);
  }

  @NonNull
  @Description("Everyone who is credited, in the order given.")
  @Projected
  @Reads
  public List<List<@NonNull Credit>> credits(@Source List<Book> books) {
    return credits.of(books);
  }

  @RolesAllowed(Roles.EDITOR)
  @Description("The purchase cost in the minor unit of `currency`. Requires the EDITOR role.")
  @Reads("costCents")
  public @Nullable Integer costCents(@Source Book book) {
    return book.costCents;
  }
}
