package colophon.transfer.store;

import colophon.transfer.drafts.BookDraft;
import colophon.transfer.drafts.Field;
import colophon.transfer.drafts.Layout;
import colophon.transfer.jobs.ImportProblem;
import colophon.transfer.jobs.Tally;
import colophon.transfer.jobs.Tally.Outcome;
import java.util.Currency;
import java.util.List;
import java.util.Optional;

/** Decides, in memory and in the order of the file, what each draft does to the catalogue. */
final class Batch {
  private final Shelf shelf = new Shelf();
  private final Tally tally = new Tally();
  private final Layout layout;
  private final Currency defaultCurrency;

  Batch(List<Entry> candidates, Layout layout, Currency defaultCurrency) {
    this.layout = layout;
    this.defaultCurrency = defaultCurrency;
    candidates.forEach(shelf::put);
  }

  void add(BookDraft draft) {
    draft.problems().forEach(tally::report);
    tally.add(draft.isRejected() ? Outcome.REJECTED : place(draft));
  }

  Tally tally() {
    return tally;
  }

  List<Entry> entries() {
    return shelf.entries();
  }

  private Outcome place(BookDraft draft) {
    List<Entry> matches = shelf.matches(draft);
    Optional<Entry> match = choose(draft, matches);
    if (match.isPresent()) {
      return apply(draft, match.get()) ? Outcome.UPDATED : Outcome.UNCHANGED;
    }
    if (!draft.hasTitle()) {
      String message = "The row has no title, and no ISBN of a known book.";
      tally.report(new ImportProblem(draft.line(), layout.headerOf(Field.TITLE), message, true));
      return Outcome.REJECTED;
    }
    if (!matches.isEmpty() && draft.values().isbn == null) {
      String message =
          "The row fits %d editions, so none was changed. Add the ISBN.".formatted(matches.size());
      tally.report(new ImportProblem(draft.line(), null, message, false));
      return Outcome.UNCHANGED;
    }
    apply(draft, Entry.blank());
    return Outcome.CREATED;
  }

  /** Of several editions: one that already says all that the row does, or the one without ISBN. */
  private Optional<Entry> choose(BookDraft draft, List<Entry> matches) {
    if (matches.size() <= 1) {
      return matches.stream().findFirst();
    }
    List<Entry> withoutIsbn = matches.stream().filter(entry -> entry.book.isbn == null).toList();
    return matches.stream()
        .filter(entry -> new Changes(draft, entry, defaultCurrency).isEmpty())
        .findFirst()
        .or(() -> withoutIsbn.size() == 1 ? Optional.of(withoutIsbn.get(0)) : Optional.empty());
  }

  /** Returns whether the book changed. */
  private boolean apply(BookDraft draft, Entry entry) {
    Changes changes = new Changes(draft, entry, defaultCurrency);
    changes.apply();
    shelf.put(entry);
    changes
        .refusals()
        .forEach(
            (field, message) ->
                tally.report(
                    new ImportProblem(draft.line(), layout.headerOf(field), message, false)));
    return !changes.isEmpty();
  }
}
