package colophon.exporting;

import colophon.platform.callers.Roles;
import colophon.platform.sql.Sql;
import colophon.rest.QueryParameters;
import colophon.stock.ledger.MovementFilter;
import colophon.stock.ledger.MovementKind;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.stream.Stream;

@Path("/api/export/movements")
@RolesAllowed(Roles.EDITOR)
public class MovementsResource {
  private static final List<String> HEADERS =
      List.of(
          "id",
          "at",
          "kind",
          "bookId",
          "title",
          "isbn",
          "barcode",
          "delta",
          "unitPriceCents",
          "currency",
          "userId",
          "reason");

  private final CsvDownloads downloads;

  MovementsResource(CsvDownloads downloads) {
    this.downloads = downloads;
  }

  @GET
  public void export(@Context RoutingContext http) {
    QueryParameters query = new QueryParameters(http.request().uri());
    MovementFilter filter =
        new MovementFilter(
            query.time("from"),
            query.time("to"),
            Stream.ofNullable(query.choice("kind", MovementKind.class)).toList(),
            query.text("bookId"),
            null);
    query.refuseOthers();
    downloads.send(
        http.request(),
        "movements",
        HEADERS,
        Sql.of(
            """
            select id, at, kind, book_id, title, (select left(isbn, 3) || '-' || substr(isbn, 4) from book where book.id = book_id),
                   barcode, delta, unit_price_cents, currency, user_id, reason
            from stock_movement where ? order by id
            """,
            filter.toSql()));
  }
}
