package colophon.loans;

import static java.util.Objects.requireNonNullElse;

import colophon.loans.borrowers.Borrower;
import colophon.loans.borrowers.Borrowers;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.paging.Page;
import colophon.platform.api.paging.Window;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Sql;
import colophon.stock.copies.Copies;
import colophon.stock.copies.Copy;
import jakarta.annotation.security.RolesAllowed;
import java.time.LocalDate;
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
public class LoanApi {

  private final Loans loans;
  private final Copies copies;
  private final Borrowers borrowers;

  LoanApi(Loans loans, Copies copies, Borrowers borrowers) {
    this.loans = loans;
    this.copies = copies;
    this.borrowers = borrowers;
  }

  @Query
  @RolesAllowed(Roles.CLERK)
  @Description("Loans by their due date. Requires the CLERK role.")
  public @Nullable LoanConnection loans(
      @Description("Which loans.") @Nullable LoanFilter filter,
      @Description("The number of loans to return, at most 100. The default is 20.")
          @Nullable Integer first,
      @Description(Window.AFTER) @Nullable String after) {
    return new LoanConnection(
        loans
            .where(filter == null ? Sql.TRUE : filter.toSql(loans.today()))
            .slice(Window.of(first, after, null, null)));
  }

  @Query
  @NonNull
  @Description("When a loan that begins today is due, unless it names another date.")
  public LocalDate defaultDueOn() {
    return loans.defaultDueOn();
  }

  @Name("loans")
  @NonNull
  @Description("A page of their open loans, by due date.")
  public List<List<@NonNull Loan>> loansOfBorrowers(
      @Source List<Borrower> borrowers,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return loans
        .where(Sql.of("borrower_id = parent.id and returned_on is null"))
        .pages(borrowers, Page.of(limit, offset));
  }

  @Description("When it is due, if it is lent. Anyone can read it.")
  public List<@Nullable LocalDate> dueOn(@Source List<Copy> given) {
    return loans.openOf(given).stream()
        .<@Nullable LocalDate>map(loan -> loan == null ? null : loan.dueOn)
        .toList();
  }

  @RolesAllowed(Roles.CLERK)
  @Description("Its open loan, if it is lent. Requires the CLERK role.")
  public List<@Nullable Loan> loan(@Source List<Copy> given) {
    return loans.openOf(given);
  }

  @Description("The copy. Null if its book has been deleted.")
  public List<@Nullable Copy> copy(@Source List<Loan> given) {
    return copies.findAll(
        given.stream().map(loan -> requireNonNullElse(loan.copyId, Ids.UNKNOWN)).toList());
  }

  @Description(
      "Who borrowed it. Null once a returned loan has forgotten them, or they have been deleted.")
  public List<@Nullable Borrower> borrower(@Source List<Loan> given) {
    return borrowers.findAll(
        given.stream().map(loan -> requireNonNullElse(loan.borrowerId, Ids.UNKNOWN)).toList());
  }

  @Name("isOverdue")
  @Description("Whether it is still out after its due date.")
  public boolean isOverdue(@Source Loan loan) {
    return loan.isOpen() && loan.dueOn.isBefore(loans.today());
  }
}
