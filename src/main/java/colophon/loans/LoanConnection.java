package colophon.loans;

import colophon.platform.api.paging.Connection;
import colophon.platform.api.paging.Slice;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("A page of loans.")
public final class LoanConnection extends Connection<Loan> {
  LoanConnection(Slice<Loan> slice) {
    super(slice);
  }

  @NonNull
  @Description("The loans with their cursors.")
  public List<@NonNull LoanEdge> getEdges() {
    return slice.edges(LoanEdge::new);
  }

  @NonNull
  @Description("The loans without their cursors.")
  public List<@NonNull Loan> getNodes() {
    return slice.nodes();
  }
}
