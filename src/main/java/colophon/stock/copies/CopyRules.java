package colophon.stock.copies;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.values.Attribute;
import colophon.catalog.values.AttributeInput;
import colophon.catalog.values.BookRules;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the values of a copy may be. Mutations and imports both use these rules. */
public final class CopyRules {
  private static final int MAX_BARCODE_LENGTH = 64;
  private static final int MAX_NOTE_LENGTH = 200;

  /** Far less than a book's, because an export has all the copies of a book in one cell. */
  private static final int MAX_ATTRIBUTES_LENGTH = 2_000;

  private CopyRules() {}

  public static @Nullable String barcode(@Nullable String raw) {
    return Text.line(raw, MAX_BARCODE_LENGTH);
  }

  /** A condition or a location. */
  public static @Nullable String note(@Nullable String raw) {
    return Text.line(raw, MAX_NOTE_LENGTH);
  }

  /** Returns them as they are stored. */
  public static List<String> attributes(@Nullable List<Attribute> raw) {
    List<Attribute> checked = Attribute.checkedList(raw);
    if (checked.stream().mapToInt(one -> Text.length(one.name()) + Text.length(one.value())).sum()
        > MAX_ATTRIBUTES_LENGTH) {
      throw new InvalidValueException(
          "must have at most " + MAX_ATTRIBUTES_LENGTH + " characters in all");
    }
    return checked.stream().map(Attribute::toString).toList();
  }

  /** Sets the fields that the validator has. A barcode is never cleared. */
  static void apply(CopyInput input, Copy copy, InputValidator validator) {
    validator.field(
        "barcode",
        () ->
            Optional.ofNullable(barcode(input.barcode())).ifPresent(given -> copy.barcode = given));
    validator.field("condition", () -> copy.condition = note(input.condition()));
    validator.field("location", () -> copy.location = note(input.location()));
    validator.field("priceCents", () -> copy.priceCents = BookRules.amount(input.priceCents()));
    validator.field("costCents", () -> copy.costCents = BookRules.amount(input.costCents()));
    validator.field("currency", () -> copy.currency = BookRules.currency(input.currency()));
    validator.field(
        "attributes",
        () ->
            copy.attributes =
                attributes(
                    AttributeInput.unchecked(requireNonNullElse(input.attributes(), List.of()))));
  }
}
