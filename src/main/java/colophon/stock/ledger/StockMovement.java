package colophon.stock.ledger;

import colophon.platform.api.nodes.NodeEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Ignore;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Entity
@Description(
    "One change of a book's stock, or one copy that came or went. It never changes or expires.")
public class StockMovement extends NodeEntity {
  @NonNull
  @Description("When it happened.")
  public Instant at;

  @NonNull
  @Enumerated(EnumType.STRING)
  @Description("Why it happened.")
  public MovementKind kind;

  @NonNull
  @Description("The title that the book had then.")
  public String title;

  @Description("The barcode that the copy had then. Null for a change of `stock`.")
  public @Nullable String barcode;

  @Description("How many came. It is negative if they went.")
  public int delta;

  @Description(
      "For a sale or a return, the price of one in the currency's minor unit, if it is known.")
  public @Nullable Integer unitPriceCents;

  @Description("The currency of the price.")
  public @Nullable String currency;

  @Description("A note on its cause.")
  public @Nullable String reason;

  @Ignore public long bookId;
  @Ignore public @Nullable Long copyId;
  @Ignore public @Nullable Long userId;
}
