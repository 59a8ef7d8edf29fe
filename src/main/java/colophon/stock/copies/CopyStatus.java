package colophon.stock.copies;

import java.util.Locale;
import org.eclipse.microprofile.graphql.Description;

@Description("Where a copy is.")
public enum CopyStatus {
  @Description("It can be sold or lent.")
  AVAILABLE,
  @Description("A reservation holds it.")
  RESERVED,
  @Description("It is lent.")
  ON_LOAN,
  @Description("It has been sold.")
  SOLD,
  @Description("It cannot be found.")
  MISSING,
  @Description("It has been taken out for good.")
  WITHDRAWN;

  /** What the movements of such a copy add up to. */
  public int count() {
    return this == AVAILABLE || this == RESERVED || this == ON_LOAN ? 1 : 0;
  }

  /** As in "The copy is on loan". */
  public String inWords() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
