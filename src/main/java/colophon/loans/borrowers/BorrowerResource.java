package colophon.loans.borrowers;

import static java.util.Objects.requireNonNullElse;

import colophon.exporting.CsvDownloads;
import colophon.formats.files.UnreadableFileException;
import colophon.formats.files.Upload;
import colophon.formats.files.Uploads;
import colophon.platform.callers.Roles;
import colophon.platform.errors.ClientException;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.sql.Transactions;
import colophon.rest.QueryParameters;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.List;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Takes and gives the list of borrowers as a file. It stores no job, because that would keep names.
 */
@Path("/api/borrowers")
@RolesAllowed(Roles.CLERK)
public class BorrowerResource {
  private static final long MAX_BYTES = 4 << 20;
  private static final int MAX_ATTEMPTS = 5;

  private final Uploads uploads;
  private final Borrowers borrowers;
  private final CsvDownloads downloads;
  private final Database database;

  BorrowerResource(
      Uploads uploads, Borrowers borrowers, CsvDownloads downloads, Database database) {
    this.uploads = uploads;
    this.borrowers = borrowers;
    this.downloads = downloads;
    this.database = database;
  }

  @POST
  @Produces(MediaType.APPLICATION_JSON)
  public ClassListReport importList(
      @RestHeader(HttpHeaders.CONTENT_TYPE) @Nullable String contentType,
      @RestHeader(HttpHeaders.CONTENT_LENGTH) @Nullable Long length,
      @Context RoutingContext http,
      @Context ServerRequestContext request)
      throws IOException {
    QueryParameters query = new QueryParameters(http.request().uri());
    boolean dryRun = Boolean.TRUE.equals(query.flag("dryRun"));
    query.refuseOthers();
    try (Upload file = uploads.receive(request.getInputStream(), contentType, length, MAX_BYTES)) {
      ClassList list = ClassList.read(file);
      return Transactions.retrying(
          MAX_ATTEMPTS,
          () -> {
            // Otherwise a list without cards that is sent twice at once would add everyone twice.
            database.execute(Sql.of("select pg_advisory_xact_lock(hashtext('class list'))"));
            return new ClassListImport(borrowers, dryRun).apply(list);
          });
    } catch (UnreadableFileException e) {
      throw ClientException.badInput(
          requireNonNullElse(e.getMessage(), "The file cannot be read."));
    }
  }

  @GET
  public void exportList(@Context RoutingContext http) {
    new QueryParameters(http.request().uri()).refuseOthers();
    downloads.send(
        http.request(),
        "borrowers",
        List.of("name", "card", "group", "contact", "isActive"),
        Sql.of(
            "select name, card, group_name, contact, active from borrower order by group_key,"
                + " name_key, id"));
  }
}
