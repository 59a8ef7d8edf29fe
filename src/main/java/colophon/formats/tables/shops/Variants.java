package colophon.formats.tables.shops;

import colophon.formats.tables.rows.Row;
import colophon.platform.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Completes the rows of a Shopify export. Only a product's first row has its title and description.
 * The rows that follow with the same handle are further variants, or only further images.
 */
final class Variants {
  private static final Pattern OF_ONE_VARIANT =
      Pattern.compile(
          "variant.*|option[0-9]value|sku|barcode|price|costperitem|inventoryquantity|(?:isbn|ean).*");

  private final int width;
  private final int handle;
  private final int title;
  private final BitSet ofOneVariant = new BitSet();
  private @Nullable Row product;

  Variants(List<String> headers) {
    List<String> keys = headers.stream().map(Words::joined).toList();
    width = keys.size();
    handle = Math.max(keys.indexOf("handle"), keys.indexOf("urlhandle"));
    title = keys.indexOf("title");
    for (int index = 0; index < width; index++) {
      ofOneVariant.set(index, OF_ONE_VARIANT.matcher(keys.get(index)).matches());
    }
  }

  /** Rows must be given in the file's order. Empty for a row that only adds an image. */
  Optional<Row> complete(Row row) {
    if (handle < 0 || title < 0 || row.cell(handle).isEmpty()) {
      return Optional.of(row);
    }
    if (!row.cell(title).isEmpty()) {
      product = row;
      return Optional.of(row);
    }
    if (product == null || !product.cell(handle).equals(row.cell(handle))) {
      return Optional.of(row);
    }
    if (ofOneVariant.stream().allMatch(index -> row.cell(index).isEmpty())) {
      return Optional.empty();
    }
    List<String> cells = new ArrayList<>();
    for (int index = 0; index < width; index++) {
      boolean own = ofOneVariant.get(index) || product.cell(index).isEmpty();
      cells.add((own ? row : product).cell(index));
    }
    return Optional.of(new Row(row.line(), cells, null, row.numbers()));
  }
}
