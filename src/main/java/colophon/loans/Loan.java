package colophon.loans;

import colophon.platform.api.nodes.Node;
import colophon.platform.api.nodes.NodeEntity;
import colophon.platform.api.results.unions.LoanResult;
import colophon.stock.copies.Copy;
import jakarta.persistence.Entity;
import java.time.LocalDate;
import java.util.Optional;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

/** It is changed only while its copy's book is locked. */
@Entity
@Description(
    "One copy that is or was lent. Only clerks can see it. Its dates are those of the catalogue's"
        + " time zone.")
public class Loan extends NodeEntity implements Node, LoanResult {
  @NonNull
  @Description("When it was lent.")
  public LocalDate lentOn;

  @NonNull
  @Description("The last day on which it is not overdue.")
  public LocalDate dueOn;

  @Description("When it came back. Null while it is out.")
  public @Nullable LocalDate returnedOn;

  @Description("How often it has been renewed.")
  public int renewals;

  @Nullable Long copyId;
  @Nullable Long borrowerId;

  /** The open one, if there is one. */
  static Optional<Loan> latestOf(Copy copy) {
    return find("copyId = ?1 order by id desc", copy.id).firstResultOptional();
  }

  boolean isOpen() {
    return returnedOn == null;
  }
}
