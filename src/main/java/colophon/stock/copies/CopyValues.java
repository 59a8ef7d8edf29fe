package colophon.stock.copies;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.values.Attribute;
import colophon.platform.text.InvalidValueException;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.vertx.core.json.DecodeException;
import io.vertx.core.json.Json;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The values of a copy, as an export and an import carry them.
 *
 * @param attributes in the form of {@link Attribute#toString}
 */
@RegisterForReflection
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record CopyValues(
    @Nullable String barcode,
    @Nullable CopyStatus status,
    @Nullable String condition,
    @Nullable String location,
    @Nullable Integer priceCents,
    @Nullable Integer costCents,
    @Nullable String currency,
    @Nullable List<String> attributes) {

  /** The column of the export, which has one line of JSON for each copy. */
  public static final String HEADER = "copies";

  static CopyValues of(Copy copy) {
    return new CopyValues(
        copy.barcode,
        copy.state,
        copy.condition,
        copy.location,
        copy.priceCents,
        copy.costCents,
        copy.currency,
        copy.attributes);
  }

  public static CopyValues parse(String line) {
    try {
      return Optional.ofNullable(Json.decodeValue(line, CopyValues.class))
          .orElseThrow(DecodeException::new);
    } catch (DecodeException e) {
      throw new InvalidValueException("must have a copy as JSON on each line");
    }
  }

  String toLine() {
    return Json.encode(this);
  }

  /** These values, with those that a row gives in their place. The barcode and the status stay. */
  CopyValues updatedBy(CopyValues row) {
    boolean leavesAnAmount =
        (priceCents != null && row.priceCents == null)
            || (costCents != null && row.costCents == null);
    if (leavesAnAmount && row.currency != null && !row.currency.equals(currency)) {
      throw new InvalidValueException(
          "must give its price and cost in " + currency + ", or give both");
    }
    List<Attribute> own = attributesOf(this);
    List<Attribute> given = attributesOf(row);
    List<Attribute> both = own.containsAll(given) ? own : Attribute.union(given, own);
    return new CopyValues(
        barcode,
        status,
        either(row.condition, condition),
        either(row.location, location),
        either(row.priceCents, priceCents),
        either(row.costCents, costCents),
        either(row.currency, currency),
        CopyRules.attributes(both));
  }

  /** Sets all but the barcode and the status. */
  void copyTo(Copy copy) {
    copy.condition = condition;
    copy.location = location;
    copy.priceCents = priceCents;
    copy.costCents = costCents;
    copy.currency = currency;
    copy.attributes = requireNonNullElse(attributes, List.of());
  }

  public static List<Attribute> attributesOf(CopyValues values) {
    return requireNonNullElse(values.attributes, List.<String>of()).stream()
        .map(line -> Attribute.parse(requireNonNullElse(line, "")))
        .toList();
  }

  private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
    return first != null ? first : second;
  }
}
