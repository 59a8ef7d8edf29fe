package colophon.catalog.combining;

import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.Rejection;
import java.util.List;
import java.util.stream.Stream;

/**
 * A change, combined with what others have done in the meantime.
 *
 * @param result the present values with every part of the change that does not clash
 * @param clashes the parts that do, named as in {@code BookPatch}. An item of a list is named like
 *     "attributes.Shelf".
 */
public record Combination(BookSnapshot result, List<String> clashes) {

  /**
   * Applies what the change altered, and keeps what others altered. It is a clash only when both
   * altered the same thing differently.
   *
   * @param base the values that the change started from
   * @param wanted the values that it asks for
   * @param now the present values
   */
  public static Combination of(BookSnapshot base, BookSnapshot wanted, BookSnapshot now) {
    return new Combiner(base, wanted, now).combine();
  }

  /**
   * A sale and a write-off may arrive at the same stock, and yet both count. So that is a clash
   * too.
   */
  public Combination withStockAsACount(BookSnapshot base, BookSnapshot wanted, BookSnapshot now) {
    String stock = BookFields.STOCK.name();
    boolean bothAltered =
        Stream.of(wanted, now).noneMatch(side -> side.cell(stock).equals(base.cell(stock)));
    return bothAltered
        ? new Combination(
            result, Stream.concat(clashes.stream(), Stream.of(stock)).distinct().toList())
        : this;
  }

  /** For a change that is stored either whole or not at all. */
  public BookSnapshot orReject(int currentVersion) {
    if (!clashes.isEmpty()) {
      throw new Rejection(
          new Conflict(
              "Nothing was stored, because another change has altered the same values: "
                  + String.join(", ", clashes)
                  + ".",
              null,
              currentVersion,
              clashes));
    }
    return result;
  }
}
