package colophon.importing.store;

import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookValues;
import colophon.catalog.merging.FormerBook;
import colophon.catalog.values.Price;
import colophon.formats.drafts.BookDraft;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a file from before a merge from undoing it. A row's value is left out if one of the merged
 * books had that value, unless the survivor's field has been changed since the merge.
 */
final class MergedValues {

  private MergedValues() {}

  static BookDraft removeFrom(BookDraft draft, WorkingBook survivor) {
    if (survivor.formerBooks.isEmpty()) {
      return draft;
    }
    BookValues values = draft.values().copy();
    for (BookField<?> field : BookFields.all()) {
      if (!field.equals(BookFields.CURRENCY) && isOld(field, values, survivor)) {
        values.remove(field);
      }
    }
    return draft
        .withValues(values)
        .withCredits(
            survivor.creditsAll(draft.credits())
                    && !draft.credits().isEmpty()
                    && isAboutFormerBook(draft, survivor)
                ? List.of()
                : draft.credits())
        .withAmounts(
            unlessOld(draft.price(), BookFields.PRICE_CENTS, survivor),
            unlessOld(draft.cost(), BookFields.COST_CENTS, survivor));
  }

  /** Whether the row describes one of the merged books, by its title and its other fields. */
  static boolean isAboutFormerBook(BookDraft draft, WorkingBook survivor) {
    return draft.hasTitle()
        && survivor.creditsAll(draft.credits())
        && survivor.formerBooks.stream()
            .filter(former -> !former.hadCredits() || !draft.credits().isEmpty())
            .anyMatch(
                former ->
                    BookFields.all().stream()
                        .filter(field -> field.is(BookField.Trait.DISTINGUISHES_EDITIONS))
                        .allMatch(field -> agrees(field, draft.values(), former)));
  }

  private static <T> boolean agrees(BookField<T> field, BookValues given, FormerBook former) {
    return field.agrees(given.get(field), former.before(field));
  }

  private static <T> boolean isOld(BookField<T> field, BookValues values, WorkingBook survivor) {
    T given = values.get(field);
    return given != null
        && unchanged(field, survivor)
            .map(former -> former.before(field))
            .anyMatch(
                old ->
                    given.equals(old)
                        || field.isPartOf(given, old)
                        || (old instanceof List<?> items && items.containsAll((List<?>) given)));
  }

  private static @Nullable BigDecimal unlessOld(
      @Nullable BigDecimal amount, BookField<Integer> field, WorkingBook survivor) {
    return amount == null
            || unchanged(field, survivor).anyMatch(former -> had(former, field, amount))
        ? null
        : amount;
  }

  private static boolean had(FormerBook former, BookField<Integer> field, BigDecimal amount) {
    Integer minorUnits = former.before(field);
    String currency = former.before(BookFields.CURRENCY);
    return minorUnits != null
        && currency != null
        && new Price(minorUnits, Price.currency(currency)).amount().compareTo(amount) == 0;
  }

  private static Stream<FormerBook> unchanged(BookField<?> field, WorkingBook survivor) {
    return survivor.formerBooks.stream()
        .filter(former -> former.isUnchangedSinceMerge(field, survivor.book));
  }
}
