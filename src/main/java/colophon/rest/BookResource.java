package colophon.rest;

import colophon.catalog.authors.Credit;
import colophon.catalog.authors.Credits;
import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.filters.BookFilter;
import colophon.catalog.filters.BookOrder;
import colophon.catalog.values.AttributeVisibility;
import colophon.platform.api.paging.Slice;
import colophon.platform.callers.Roles;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path(BookResource.PATH)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Books")
public class BookResource {
  static final String PATH = "/api/books";

  /** As in GraphQL: the book, its list of credits, and their author. */
  private static final int COST_OF_A_BOOK = 3;

  private final Books books;
  private final Credits credits;
  private final RestLimits limits;
  private final SecurityIdentity caller;
  private final AttributeVisibility attributes;

  BookResource(
      Books books,
      Credits credits,
      RestLimits limits,
      SecurityIdentity caller,
      AttributeVisibility attributes) {
    this.attributes = attributes;
    this.books = books;
    this.credits = credits;
    this.limits = limits;
    this.caller = caller;
  }

  @GET
  @Operation(operationId = "listBooks", summary = "A page of books")
  public Uni<RestResponse<List<BookView>>> list(@Context RoutingContext http) {
    QueryParameters query = new QueryParameters(http.request().uri());
    BookFilter filter = query.bookFilter();
    BookOrder order = query.choice("orderBy", BookOrder.class);
    Paging paging = new Paging(PATH, query);
    query.refuseOthers();
    return limits.read(
        http,
        paging.window().size() * COST_OF_A_BOOK,
        () -> {
          Slice<Book> page = books.matching(filter, order).slice(paging.window());
          return paging.answer(views(page.nodes()), page.pageInfo());
        });
  }

  @GET
  @Path("{id}")
  @Operation(operationId = "getBook", summary = "A book by its id, or that of one merged into it")
  public Uni<BookView> one(@RestPath String id, @Context RoutingContext http) {
    new QueryParameters(http.request().uri()).refuseOthers();
    return limits.read(
        http,
        COST_OF_A_BOOK,
        () -> {
          Book book = books.find(id);
          if (book == null) {
            throw new NotFoundException("No book has this id.");
          }
          return views(List.of(book)).get(0);
        });
  }

  private List<BookView> views(List<Book> page) {
    List<List<Credit>> credited = credits.withNamesOnly(page);
    boolean forEditor = caller.hasRole(Roles.EDITOR);
    return IntStream.range(0, page.size())
        .mapToObj(
            index ->
                BookView.of(
                    page.get(index),
                    credited.get(index),
                    forEditor,
                    attributes.visibleOf(page.get(index).allAttributes())))
        .toList();
  }
}
