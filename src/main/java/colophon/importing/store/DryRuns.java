package colophon.importing.store;

import static java.util.Objects.requireNonNull;

import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.FieldType;
import colophon.formats.drafts.BookDraft;
import colophon.jobs.running.JobNotes;
import colophon.jobs.running.PreviewBook;
import colophon.platform.text.Digests;
import colophon.platform.text.Folding;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out what a real import would learn from having stored its rows. */
@Singleton
class DryRuns {
  private final JobNotes notes;

  DryRuns(JobNotes notes) {
    this.notes = notes;
  }

  /**
   * Remembers the drafts. The result gives, for each, the row of an earlier batch about the same
   * book.
   */
  Function<BookDraft, Optional<FirstRows.Fingerprint>> meet(ImportRun run, List<BookDraft> drafts) {
    Map<String, Long> earlier =
        notes.read(run.jobId, drafts.stream().map(DryRuns::identity).toList());
    Map<String, Long> positions = new HashMap<>();
    for (BookDraft draft : drafts) {
      if (draft.hasTitle()) {
        positions.computeIfAbsent(
            identity(draft), absent -> run.firstRows.add(FirstRows.Fingerprint.of(draft)));
      }
    }
    notes.write(run.jobId, positions);
    return draft -> Optional.ofNullable(earlier.get(identity(draft))).map(run.firstRows::at);
  }

  /**
   * Gives the books the stock that earlier batches of a delivery or a stocktake would have left.
   */
  void recallStocks(ImportRun run, List<WorkingBook> known) {
    if (run.options.dryRun() && run.options.purpose().hasRelativeStock()) {
      Map<String, Long> stocks =
          notes.read(run.jobId, known.stream().map(DryRuns::stockKey).toList());
      known.stream()
          .filter(entry -> stocks.containsKey(stockKey(entry)))
          .forEach(
              entry -> entry.book.stock = requireNonNull(stocks.get(stockKey(entry))).intValue());
    }
  }

  void noteStocks(ImportRun run, List<WorkingBook> entries) {
    if (run.options.purpose().hasRelativeStock()) {
      notes.replace(
          run.jobId,
          entries.stream()
              .filter(entry -> entry.changed && !entry.isNew && entry.book.stock != null)
              .collect(
                  Collectors.toMap(
                      DryRuns::stockKey, entry -> (long) requireNonNull(entry.book.stock))));
    }
  }

  private static String stockKey(WorkingBook entry) {
    return "stock " + entry.book.id;
  }

  /** The first books that the batch is about, as they would be stored. */
  static List<PreviewBook> firstBooks(List<WorkingBook> entries, Currency defaultCurrency) {
    return entries.stream()
        .filter(WorkingBook::isSeen)
        .sorted(Comparator.comparingInt(entry -> requireNonNull(entry.firstRow).line()))
        .limit(PreviewBook.MAX_PER_JOB)
        .map(entry -> preview(entry, defaultCurrency))
        .toList();
  }

  private static PreviewBook preview(WorkingBook entry, Currency defaultCurrency) {
    entry.book.normalise(defaultCurrency);
    return new PreviewBook(
        entry.book.title,
        entry.credits.stream().map(name -> new PreviewBook.Name(name.text(), name.role())).toList(),
        entry.isNew,
        BookFields.all().stream()
            .filter(field -> !field.equals(BookFields.TITLE) && field.known(entry.book) != null)
            .map(
                field ->
                    PreviewBook.Value.of(field.name(), FieldType.toCell(field.get(entry.book))))
            .toList());
  }

  private static String identity(BookDraft draft) {
    String isbn = draft.isbn();
    if (isbn != null && !draft.origin().mayShareIsbn()) {
      return isbn;
    }
    List<@Nullable Object> parts =
        new ArrayList<>(
            Arrays.asList(
                draft.sourceId(),
                draft.origin().exported() && draft.sourceId() == null ? draft.line() : 0,
                draft.authors().stream().map(Folding::nameKey).toList()));
    BookFields.all().stream()
        .filter(field -> field.is(BookField.Trait.DISTINGUISHES_EDITIONS))
        .forEach(field -> parts.add(draft.values().get(field)));
    return Digests.sha256(Folding.titleKey(parts.toString()));
  }
}
