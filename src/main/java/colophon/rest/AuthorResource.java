package colophon.rest;

import colophon.catalog.authors.Author;
import colophon.catalog.authors.Authors;
import colophon.platform.api.paging.Slice;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path(AuthorResource.PATH)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Authors")
public class AuthorResource {
  static final String PATH = "/api/authors";

  private final Authors authors;
  private final RestLimits limits;

  AuthorResource(Authors authors, RestLimits limits) {
    this.authors = authors;
    this.limits = limits;
  }

  @GET
  @Operation(operationId = "listAuthors", summary = "A page of authors, by id")
  public Uni<RestResponse<List<AuthorView>>> list(@Context RoutingContext http) {
    QueryParameters query = new QueryParameters(http.request().uri());
    String name = query.text("name");
    Paging paging = new Paging(PATH, query);
    query.refuseOthers();
    return limits.read(
        http,
        paging.window().size(),
        () -> {
          Slice<Author> page = authors.named(name).slice(paging.window());
          return paging.answer(page.nodes().stream().map(AuthorView::of).toList(), page.pageInfo());
        });
  }

  @GET
  @Path("{id}")
  @Operation(
      operationId = "getAuthor",
      summary = "An author by their id, or that of one merged into them")
  public Uni<AuthorView> one(@RestPath String id, @Context RoutingContext http) {
    new QueryParameters(http.request().uri()).refuseOthers();
    return limits.read(
        http,
        1,
        () -> {
          Author author = authors.find(id);
          if (author == null) {
            throw new NotFoundException("No author has this id.");
          }
          return AuthorView.of(author);
        });
  }
}
