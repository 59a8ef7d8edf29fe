package colophon.catalog.fields;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.CreditRole;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Description("The old and the new value of one field, as text. A list has one item on each line.")
public record FieldChange(
    @NonNull @Description("The field, as `BookPatch` names it.") String field,
    @Description("The old value, or null if there was none.") @Nullable String before,
    @Description("The new value, or null if there is none.") @Nullable String after,
    @Description("For a price or cost, the currency of `before`.") @Nullable String beforeCurrency,
    @Description("For a price or cost, the currency of `after`.") @Nullable String afterCurrency) {

  /**
   * The maps are those of a {@code BookChange}.
   *
   * @param currency the book's at the time, for a change that leaves it as it is
   */
  public static List<FieldChange> between(
      Map<String, String> before, Map<String, String> after, @Nullable String currency) {
    List<String> fields = namesOf(after.keySet());
    BookSnapshot old = new BookSnapshot(before);
    BookSnapshot changed = new BookSnapshot(after);
    return fields.stream()
        .map(
            field ->
                new FieldChange(
                    field,
                    readable(field, old),
                    readable(field, changed),
                    currencyOf(field, before, currency),
                    currencyOf(field, after, currency)))
        .toList();
  }

  /** The fields of a patch that these cells of a snapshot belong to. */
  public static List<String> namesOf(Set<String> cells) {
    return Stream.concat(
            BookFields.all().stream()
                .filter(field -> cells.contains(field.name()))
                .map(BookField::inputField),
            Stream.of(BookSnapshot.CREDITS).filter(cells::contains))
        .distinct()
        .toList();
  }

  private static @Nullable String currencyOf(
      String field, Map<String, String> values, @Nullable String unchanged) {
    boolean isAmount =
        BookFields.all().stream()
            .anyMatch(one -> one.name().equals(field) && BookFields.CURRENCY.equals(one.context()));
    String currency =
        values.getOrDefault(BookFields.CURRENCY.name(), requireNonNullElse(unchanged, ""));
    return isAmount && !values.getOrDefault(field, "").isEmpty() && !currency.isEmpty()
        ? currency
        : null;
  }

  /** A series and its position are one field of the patch, and are shown as "Discworld #4". */
  public static @Nullable String readable(String inputField, BookSnapshot values) {
    String text =
        inputField.equals(BookSnapshot.CREDITS)
            ? FieldType.toCell(values.credits().stream().map(FieldChange::readable).toList())
            : BookFields.all().stream()
                .filter(field -> field.inputField().equals(inputField))
                .map(field -> values.cell(field.name()))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(" #"));
    return text.isEmpty() ? null : text;
  }

  private static String readable(CreditLink credit) {
    return credit.role() == CreditRole.AUTHOR
        ? credit.name()
        : credit.name() + " (" + credit.role().name().toLowerCase(Locale.ROOT) + ")";
  }
}
