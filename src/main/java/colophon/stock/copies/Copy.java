package colophon.stock.copies;

import colophon.platform.api.nodes.Node;
import colophon.platform.api.nodes.NodeEntity;
import colophon.platform.api.results.unions.CopyResult;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Ignore;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

/** It is changed only while its book is locked. */
@Entity
@Description("One physical copy of a book. It is not counted in the book's `stock`.")
public class Copy extends NodeEntity implements Node, CopyResult {
  @Description("It starts at 1, and rises with each change.")
  public int version = 1;

  @NonNull
  @Description("The text on its label, which no other copy has.")
  public String barcode;

  @Description("Its condition. Anyone can read it.")
  public @Nullable String condition;

  @Description("Where it is kept. Anyone can read it.")
  public @Nullable String location;

  @Description(
      "Its own price in the currency's minor unit. Without one, it sells at the book's price.")
  public @Nullable Integer priceCents;

  @Description("The currency of its own price and cost.")
  public @Nullable String currency;

  @Ignore public long bookId;
  @Ignore public @Nullable Integer costCents;

  /** Never RESERVED. {@link Copies#statusOf} tells that. */
  @Ignore
  @Enumerated(EnumType.STRING)
  public CopyStatus state = CopyStatus.AVAILABLE;

  List<String> attributes = List.of();
  boolean wasUsed;
  @Nullable String rowDigest;

  public static Optional<Copy> withBarcode(String barcode) {
    return find("barcode", barcode).firstResultOptional();
  }

  /** Returns by how much that changes the sum of its movements. */
  public int become(CopyStatus next) {
    int delta = next.count() - state.count();
    wasUsed |= next == CopyStatus.SOLD || next == CopyStatus.ON_LOAN;
    state = next;
    version++;
    return delta;
  }
}
