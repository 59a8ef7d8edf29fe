package colophon.catalog.merging;

import colophon.catalog.books.Book;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.fields.FieldChange;
import colophon.catalog.store.StoredBook;
import colophon.platform.api.mutations.InputValidator;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Description("What `mergeBooks` would give.")
public record MergePreview(
    @NonNull @Description("The book that would stay, as it is now.") Book survivor,
    @NonNull @Description("The book that would be merged into it.") Book duplicate,
    @Description("The currency of the result's price and cost.") @Nullable String currency,
    @NonNull @Description("Each field that either book has a value for.")
        List<MergePreview.@NonNull Value> values) {

  @org.eclipse.microprofile.graphql.Type("MergedValue")
  @Description("One field of a merge, written as in a `FieldChange`.")
  public record Value(
      @NonNull @Description("The field, as `BookPatch` names it.") String field,
      @Description("The survivor's value now.") @Nullable String survivor,
      @Description("The duplicate's value.") @Nullable String duplicate,
      @Description("The survivor's value after the merge.") @Nullable String result) {}

  static MergePreview of(StoredBook survivor, StoredBook duplicate) {
    BookSnapshot merged =
        MergeRules.merged(survivor.snapshot(), duplicate.snapshot(), InputValidator.whole());
    List<Value> values =
        FieldChange.between(Map.of(), duplicate.snapshot().with(merged.cells()).cells(), null)
            .stream()
            .map(FieldChange::field)
            .map(
                field ->
                    new Value(
                        field,
                        FieldChange.readable(field, survivor.snapshot()),
                        FieldChange.readable(field, duplicate.snapshot()),
                        FieldChange.readable(field, merged)))
            .toList();
    return new MergePreview(
        survivor.book(), duplicate.book(), merged.get(BookFields.CURRENCY), values);
  }
}
