package colophon.formats.tables.shops;

import colophon.formats.tables.rows.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reshapes the rows of a shop's export. The rows of any other file pass through unchanged. */
public final class ShopRows {
  private final List<String> fileHeaders;
  private final NamedValues namedValues;

  /** Reads all the rows if the file has named values, to learn their names. */
  public ShopRows(List<String> headers, Iterable<Row> rows) {
    fileHeaders = headers;
    namedValues = new NamedValues(headers);
    if (!namedValues.isEmpty()) {
      Variants variants = new Variants(headers);
      for (Row row : rows) {
        if (row.fault() == null) {
          variants.complete(row).ifPresent(namedValues::observe);
        }
      }
    }
  }

  /** The headers of the reshaped rows. */
  public List<String> headers() {
    return namedValues.headers();
  }

  /** For one pass over the rows, in their order. It gives nothing for a row that is no product. */
  public Function<Row, Optional<Row>> newPass() {
    Variants variants = new Variants(fileHeaders);
    return row -> variants.complete(row).map(namedValues::spread);
  }
}
