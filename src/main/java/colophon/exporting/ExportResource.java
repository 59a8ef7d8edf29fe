package colophon.exporting;

import static java.util.Objects.requireNonNullElse;

import colophon.accounts.users.Caller;
import colophon.catalog.filters.BookFilter;
import colophon.platform.callers.Roles;
import colophon.platform.errors.ClientException;
import colophon.rest.QueryParameters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.stream.Stream;

@Path("/api/export")
@RolesAllowed(Roles.READER)
public class ExportResource {
  private final CatalogueExport catalogue;
  private final LibraryExport library;
  private final ExportTurns turns;
  private final Caller caller;

  ExportResource(
      CatalogueExport catalogue, LibraryExport library, ExportTurns turns, Caller caller) {
    this.catalogue = catalogue;
    this.library = library;
    this.turns = turns;
    this.caller = caller;
  }

  @GET
  public void export(@Context RoutingContext http) {
    QueryParameters query = new QueryParameters(http.request().uri());
    String name = requireNonNullElse(query.text("format"), "csv");
    if (query.isSet("library", "mine")) {
      sendOwnLibrary(name, query, http.request());
    } else {
      sendBooks(name, query, http.request());
    }
  }

  private void sendOwnLibrary(String formatName, QueryParameters query, HttpServerRequest request) {
    query.refuseOthers();
    ExportFormat format =
        switch (formatName) {
          case "csv" -> ExportFormat.CSV;
          case "goodreads" -> ExportFormat.GOODREADS;
          default ->
              throw ClientException.badInput("With library=mine, format must be csv or goodreads.");
        };
    long userId = caller.userId();
    Download file = new Download(request, "library", format);
    file.send(() -> turns.forLibrary(userId, () -> library.write(userId, format, file)));
  }

  private void sendBooks(String name, QueryParameters query, HttpServerRequest request) {
    if (!caller.has(Roles.EDITOR)) {
      throw ClientException.refused(false, "the role EDITOR, unless it has library=mine");
    }
    boolean editable = Boolean.TRUE.equals(query.flag("editable"));
    BookFilter filter = query.bookFilter();
    query.refuseOthers();
    ExportFormat format =
        Stream.of(ExportFormat.values())
            .filter(known -> known.extension().equals(name))
            .findFirst()
            .orElseThrow(() -> ClientException.badInput("format must be csv, jsonl or xlsx."));
    int count = catalogue.count(filter);
    if (count > format.maxBooks) {
      throw ClientException.badInput(
          "%s holds at most %d books, but there are %d. Use a filter, or csv."
              .formatted(name, format.maxBooks, count));
    }
    Download file = new Download(request, "books", format);
    file.send(() -> turns.forCatalogue(() -> catalogue.write(filter, format, editable, file)));
  }
}
