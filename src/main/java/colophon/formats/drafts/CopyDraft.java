package colophon.formats.drafts;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.values.Attribute;
import colophon.catalog.values.BookRules;
import colophon.catalog.values.Price;
import colophon.stock.copies.CopyStatus;
import colophon.stock.copies.CopyValues;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about one physical copy. Its texts have not been checked yet.
 *
 * @param status only for a new copy
 * @param currency null if it is that of the book
 */
public record CopyDraft(
    String barcode,
    @Nullable CopyStatus status,
    String condition,
    String location,
    @Nullable BigDecimal price,
    @Nullable BigDecimal cost,
    @Nullable String currency,
    List<Attribute> attributes) {

  public static CopyDraft of(String barcode, String condition, String location) {
    return new CopyDraft(barcode, null, condition, location, null, null, null, List.of());
  }

  /** Reads one line of an export's cell. */
  public static CopyDraft exported(String line) {
    CopyValues values = CopyValues.parse(line);
    String currency = BookRules.currency(values.currency());
    Function<@Nullable Integer, @Nullable BigDecimal> amount =
        minor ->
            minor == null
                ? null
                : new Price(minor, Price.currency(requireNonNullElse(currency, ""))).amount();
    return new CopyDraft(
        requireNonNullElse(values.barcode(), ""),
        values.status(),
        requireNonNullElse(values.condition(), ""),
        requireNonNullElse(values.location(), ""),
        amount.apply(values.priceCents()),
        amount.apply(values.costCents()),
        currency,
        CopyValues.attributesOf(values));
  }

  int characters() {
    return barcode.length()
        + condition.length()
        + location.length()
        + attributes.stream().mapToInt(one -> one.value().length()).sum();
  }
}
