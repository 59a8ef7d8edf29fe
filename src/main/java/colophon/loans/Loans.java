package colophon.loans;

import colophon.accounts.users.Caller;
import colophon.catalog.extensions.BookExtension;
import colophon.catalog.values.CatalogSettings;
import colophon.platform.api.nodes.NodeFinder;
import colophon.platform.api.paging.Listing;
import colophon.platform.api.paging.SortOrder;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.threads.Chore;
import colophon.stock.copies.Copy;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds and lists loans, keeps lent books from being deleted, and forgets old borrowers. */
@Singleton
class Loans implements NodeFinder<Loan>, BookExtension, Chore {
  private static final SortOrder BY_DUE_DATE =
      SortOrder.byNumber("loan", "(due_on - date '1970-01-01')");

  private final Database database;
  private final Caller caller;
  private final CatalogSettings catalogue;
  private final LoanSettings settings;

  Loans(Database database, Caller caller, CatalogSettings catalogue, LoanSettings settings) {
    this.database = database;
    this.caller = caller;
    this.catalogue = catalogue;
    this.settings = settings;
  }

  LocalDate today() {
    return LocalDate.now(catalogue.timeZone());
  }

  LocalDate defaultDueOn() {
    return today().plusDays(settings.days());
  }

  /** Anyone but a clerk finds none, as if they did not exist. */
  @Override
  public List<@Nullable Loan> findAll(List<Long> ids) {
    return caller.has(Roles.CLERK)
        ? Batches.byId(database, Loan.class, "loan", ids, Batches.WANTED_ID)
        : Collections.<@Nullable Loan>nCopies(ids.size(), null);
  }

  /** One for each copy, which is null if it is not out. */
  List<@Nullable Loan> openOf(List<Copy> copies) {
    return Batches.byId(
        database,
        Loan.class,
        "loan",
        Copy.ids(copies),
        Sql.of(
            "(select id from loan where copy_id = ? and returned_on is null)", Batches.WANTED_ID));
  }

  Listing<Loan> where(Sql condition) {
    return new Listing<>(database, Loan.class, "loan", condition, BY_DUE_DATE);
  }

  @Override
  public Map<Long, String> reasonsToKeep(List<Long> bookIds) {
    return database
        .longs(
            Sql.of(
                "select distinct book_id from copy where book_id = any(?) and state = 'ON_LOAN'",
                Sql.ids(bookIds)))
        .stream()
        .collect(Collectors.toMap(id -> id, id -> "a copy of it is on loan"));
  }

  @Override
  public void removeExpired() {
    database.execute(
        Sql.of(
            "update loan set borrower_id = null where borrower_id is not null and returned_on <= ?",
            today().minusDays(settings.rememberDays())));
  }
}
