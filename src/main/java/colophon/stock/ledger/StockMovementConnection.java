package colophon.stock.ledger;

import colophon.platform.api.paging.Connection;
import colophon.platform.api.paging.Slice;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("A page of movements.")
public final class StockMovementConnection extends Connection<StockMovement> {
  StockMovementConnection(Slice<StockMovement> slice) {
    super(slice);
  }

  @NonNull
  @Description("The movements with their cursors.")
  public List<@NonNull StockMovementEdge> getEdges() {
    return slice.edges(StockMovementEdge::new);
  }

  @NonNull
  @Description("The movements without their cursors.")
  public List<@NonNull StockMovement> getNodes() {
    return slice.nodes();
  }
}
