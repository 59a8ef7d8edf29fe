package colophon.covers;

import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.Rejection;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Transactions;
import colophon.rest.QueryParameters;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response.Status;
import java.io.IOException;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;

/** Sets and removes a book's uploaded cover. */
@Path("/api/books")
@RolesAllowed(Roles.EDITOR)
public class CoverResource {

  private static final int MAX_ATTEMPTS = 5;

  private final Books books;
  private final Covers covers;
  private final Images images;

  CoverResource(Books books, Covers covers, Images images) {
    this.books = books;
    this.covers = covers;
    this.images = images;
  }

  @PUT
  @Path("{id}/cover")
  @Produces(MediaType.APPLICATION_JSON)
  public Cover set(
      @RestPath String id,
      @RestHeader(HttpHeaders.CONTENT_TYPE) @Nullable String contentType,
      @Context RoutingContext http,
      @Context ServerRequestContext request)
      throws IOException {
    new QueryParameters(http.request().uri()).refuseOthers();
    try (CoverUpload upload = new CoverUpload()) {
      upload.read(request.getInputStream(), contentType);
      // Before the book is locked, so that a sale does not wait for the bytes.
      Stream.of(upload.large(), upload.small()).distinct().forEach(images::store);
      change(id, upload.large().name(), upload.small().name());
      return Cover.ofImages(upload.large().name(), upload.small().name());
    }
  }

  @DELETE
  @Path("{id}/cover")
  public void remove(@RestPath String id, @Context RoutingContext http) {
    new QueryParameters(http.request().uri()).refuseOthers();
    change(id, null, null);
  }

  private void change(String id, @Nullable String large, @Nullable String small) {
    try {
      Transactions.retrying(
          MAX_ATTEMPTS,
          () -> {
            Book book = books.lockUnmerged(id);
            covers.set(book, large, small);
            return book;
          });
    } catch (Rejection rejection) {
      throw new ClientErrorException(
          rejection.getMessage(),
          rejection.error() instanceof NotFound ? Status.NOT_FOUND : Status.CONFLICT);
    }
  }
}
