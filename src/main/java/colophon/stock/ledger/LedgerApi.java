package colophon.stock.ledger;

import static java.util.Objects.requireNonNullElse;

import colophon.accounts.users.User;
import colophon.accounts.users.Users;
import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.values.CatalogSettings;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.paging.Listing;
import colophon.platform.api.paging.Page;
import colophon.platform.api.paging.SortOrder;
import colophon.platform.api.paging.Window;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Database;
import colophon.platform.sql.Projected;
import colophon.platform.sql.Sql;
import jakarta.annotation.security.RolesAllowed;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class LedgerApi {
  private static final SortOrder NEWEST_FIRST =
      SortOrder.byNumber("movement", "stock_movement.id").reversed();

  private final Database database;
  private final Sales sales;
  private final Books books;
  private final Users users;
  private final CatalogSettings settings;

  LedgerApi(Database database, Sales sales, Books books, Users users, CatalogSettings settings) {
    this.database = database;
    this.sales = sales;
    this.books = books;
    this.users = users;
    this.settings = settings;
  }

  @Query
  @RolesAllowed(Roles.EDITOR)
  @Description("The ledger, newest first. Requires the EDITOR role.")
  public @Nullable StockMovementConnection stockMovements(
      @Description("Which movements.") @Nullable MovementFilter filter,
      @Description("The number of movements to return, at most 100. The default is 20.")
          @Nullable Integer first,
      @Description(Window.AFTER) @Nullable String after) {
    Sql where = filter == null ? Sql.TRUE : filter.toSql();
    return new StockMovementConnection(
        new Listing<>(database, StockMovement.class, "stock_movement", where, NEWEST_FIRST)
            .slice(Window.of(first, after, null, null)));
  }

  @Query
  @RolesAllowed(Roles.EDITOR)
  @Description("What was sold in a period, less what was returned. Requires the EDITOR role.")
  public @io.smallrye.graphql.api.Nullable List<@NonNull SalesTotal> sales(
      @NonNull @Description("The start of the period.") Instant from,
      @NonNull @Description("The first time after the period.") Instant to,
      @NonNull @Description("How to add them up.") SalesGrouping by,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return sales.totals(from, to, by, Page.of(limit, offset));
  }

  @Query
  @NonNull
  @Description("The time zone in which the catalogue's days begin, such as Europe/Berlin.")
  public String timeZone() {
    return settings.timeZone().getId();
  }

  @Description("The book as it is now. Null if it has been deleted.")
  @Projected
  public List<@Nullable Book> book(@Source List<StockMovement> movements) {
    return books.findAll(movements.stream().map(movement -> movement.bookId).toList());
  }

  @Name("book")
  @Description("If the sales are grouped by book, that book, unless it has been deleted.")
  @Projected
  public List<@Nullable Book> bookOfTotals(@Source List<SalesTotal> totals) {
    return books.findAll(totals.stream().map(SalesTotal::bookId).toList());
  }

  @Description("Who made the change. Null if that is not known, or their account has been deleted.")
  @Projected
  public List<@Nullable User> user(@Source List<StockMovement> movements) {
    return users.findAll(
        movements.stream()
            .map(movement -> requireNonNullElse(movement.userId, Ids.UNKNOWN))
            .toList());
  }
}
