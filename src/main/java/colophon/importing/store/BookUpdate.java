package colophon.importing.store;

import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookValues;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.ImportField;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a draft would change in a book. Nothing is changed until {@link #apply} is called. */
final class BookUpdate {

  private static final Set<BookField<?>> UPDATED_SEPARATELY =
      Set.of(BookFields.ISBN, BookFields.CURRENCY, BookFields.IDENTIFIERS, BookFields.ATTRIBUTES);

  private final WorkingBook entry;
  private final PendingValues pending;

  BookUpdate(BookDraft given, WorkingBook entry, Currency defaultCurrency) {
    BookDraft draft = MergedValues.removeFrom(given, entry);
    this.entry = entry;
    this.pending = new PendingValues(entry.isSeen());
    for (BookField<?> field : BookFields.all()) {
      if (draft.values().has(field) && !UPDATED_SEPARATELY.contains(field)) {
        offer(field, draft.values());
      }
    }
    // A book that was found by a further ISBN keeps its main one.
    if (entry.book.isbn == null) {
      offer(BookFields.ISBN, draft.values());
    }
    new ListUpdates(entry, pending).offer(draft);
    pending.offer(
        ImportField.AUTHORS,
        orNull(entry.credits),
        orNull(entry.creditsWith(draft.credits())),
        credits -> entry.credits = credits);
    new AmountUpdate(entry, pending, defaultCurrency).offer(draft);
  }

  boolean isEmpty() {
    return pending.isEmpty();
  }

  /** For each value of the draft that is left out, the reason. */
  Map<ImportField, String> refusals() {
    return pending.refusals();
  }

  Set<ImportField> conflicts() {
    return pending.conflicts();
  }

  void apply() {
    if (!isEmpty()) {
      entry.prepareForChange();
      pending.apply();
    }
  }

  private <T> void offer(BookField<T> field, BookValues values) {
    T given = values.get(field);
    T current = field.known(entry.book);
    BookField<?> context = field.context();
    boolean contextRefused = context != null && conflicts().contains(ImportField.of(context));
    if (!contextRefused && !field.isPartOf(given, current)) {
      pending.offer(ImportField.of(field), current, given, value -> field.set(entry.book, value));
    }
  }

  private static <T> @Nullable List<T> orNull(List<T> items) {
    return items.isEmpty() ? null : items;
  }
}
