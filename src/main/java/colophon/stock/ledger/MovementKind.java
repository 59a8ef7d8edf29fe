package colophon.stock.ledger;

import org.eclipse.microprofile.graphql.Description;

@Description("Why stock or a copy came or went.")
public enum MovementKind {
  @Description("It was sold.")
  SALE,
  @Description("A customer brought it back.")
  RETURN,
  @Description("It arrived.")
  DELIVERY,
  @Description("A stocktake found more or fewer.")
  COUNT,
  @Description("Any other change, such as an edit, an import, a merge or a deletion.")
  CORRECTION;

  public boolean hasPrice() {
    return this == SALE || this == RETURN;
  }
}
