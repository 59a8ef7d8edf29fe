package colophon.importing.store;

import static java.util.Objects.requireNonNull;

import colophon.catalog.values.CatalogSettings;
import colophon.formats.drafts.BookDraft;
import colophon.importing.copies.CopyWriter;
import colophon.importing.works.WorkWriter;
import colophon.jobs.running.BatchResult;
import colophon.jobs.running.ImportJobs;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.sql.Transactions;
import jakarta.inject.Singleton;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Commits a batch of drafts together with what it adds to its job. */
@Singleton
public class DraftStore {
  private static final int MAX_ATTEMPTS = 10;
  private static final String TOO_MANY_MATCHES =
      "The books that this row may be about are too many and too large to compare. Give only its"
          + " ISBN or SKU instead of its title, or edit the book on the page.";

  private final Database database;
  private final Candidates candidates;
  private final BookWriter writer;
  private final PersonalWriter personal;
  private final DryRuns dryRuns;
  private final ImportJobs jobs;
  private final Currency defaultCurrency;
  private final ExportWarnings exportWarnings;
  private final CopyWriter copies;
  private final WorkWriter works;

  DraftStore(
      Database database,
      Candidates candidates,
      BookWriter writer,
      PersonalWriter personal,
      DryRuns dryRuns,
      ImportJobs jobs,
      CatalogSettings settings,
      ExportWarnings exportWarnings,
      CopyWriter copies,
      WorkWriter works) {
    this.works = works;
    this.database = database;
    this.candidates = candidates;
    this.writer = writer;
    this.personal = personal;
    this.dryRuns = dryRuns;
    this.jobs = jobs;
    this.defaultCurrency = settings.defaultCurrency();
    this.exportWarnings = exportWarnings;
    this.copies = copies;
  }

  /** Drafts that match very large books are committed in several smaller batches. */
  public void store(ImportRun run, List<BookDraft> drafts) {
    try {
      commit(run, drafts);
    } catch (Candidates.TooLargeException tooLarge) {
      if (drafts.size() == 1) {
        commit(run, List.of(BookDraft.rejected(drafts.get(0).line(), TOO_MANY_MATCHES)));
        return;
      }
      int step = tooLarge.draftsThatFit(drafts.size());
      for (int from = 0; from < drafts.size(); from += step) {
        store(run, drafts.subList(from, Math.min(drafts.size(), from + step)));
      }
    }
  }

  /** When an editor's write gets in the way, the batch is matched again with its result. */
  private void commit(ImportRun run, List<BookDraft> drafts) {
    List<WorkingBook> entries =
        Transactions.retrying(
            MAX_ATTEMPTS, () -> run.options.dryRun() ? rehearse(run, drafts) : write(run, drafts));
    run.titleAdvice = List.of();
    run.copies.noteCommit();
    run.hasFoundABook |= entries.stream().anyMatch(WorkingBook::isSeen);
    for (WorkingBook entry : entries) {
      if (entry.isNew && entry.book.id != null) {
        run.addedIds.add(entry.book.id);
      }
      if (entry.firstSeenInThisBatch && entry.book.id != null) {
        run.firstRows.put(entry.book.id, requireNonNull(entry.firstRow));
      }
    }
    drafts.stream()
        .map(BookDraft::sourceId)
        .filter(Objects::nonNull)
        .forEach(run.seenSourceIds::add);
  }

  /** Autovacuum would take up to a minute, and until then queries are planned for small tables. */
  public void renewStatistics() {
    database.execute(
        Sql.of(
            "analyze (skip_locked) book, author, credit, book_search, book_identifier, search_word,"
                + " revision, library_entry, copy, stock_movement, edition_link, edition"));
  }

  /** A reader's import adds no book, so it needs no turn and keeps no other import waiting. */
  private List<WorkingBook> write(ImportRun run, List<BookDraft> drafts) {
    if (!run.byReader) {
      jobs.takeTurn();
    }
    Batch batch = match(run, drafts, draft -> Optional.empty());
    List<WorkingBook> entries = batch.entries();
    writer.write(run.cause(), entries.stream().filter(entry -> entry.changed).toList());
    works.write(run.jobId, batch.rowsWithWorks(), batch.result());
    personal.write(run, entries, batch.result());
    finish(run, batch);
    return entries;
  }

  /** Reports what {@link #write} would do. */
  private List<WorkingBook> rehearse(ImportRun run, List<BookDraft> drafts) {
    Batch batch =
        match(run, drafts, run.byReader ? draft -> Optional.empty() : dryRuns.meet(run, drafts));
    List<WorkingBook> entries = batch.entries();
    personal.write(run, entries, batch.result());
    // A book's cost and attributes are not for readers.
    if (!run.byReader) {
      batch.result().preview(DryRuns.firstBooks(entries, defaultCurrency));
    }
    dryRuns.noteStocks(run, entries);
    finish(run, batch);
    return entries;
  }

  /** Sees to the copies, and adds the batch to its job. */
  private void finish(ImportRun run, Batch batch) {
    BatchResult result = batch.result();
    copies.write(run.copies, batch.rowsWithCopies(), result);

    for (WorkingBook entry : batch.entries()) {
      if (entry.changed) {
        if (run.options.dryRun()) {
          entry.book.normalise(defaultCurrency);
        }
        entry.difference().ifPresent(result::list);
      }
    }
    if (batch.entries().stream().noneMatch(WorkingBook::isSeen)) {
      run.titleAdvice.forEach(result::report);
    }
    jobs.add(run.jobId, result);
  }

  private Batch match(
      ImportRun run,
      List<BookDraft> given,
      Function<BookDraft, Optional<FirstRows.Fingerprint>> earlierInDryRun) {
    List<BookDraft> drafts = candidates.withSurvivingNames(given);
    List<WorkingBook> known = candidates.find(run, drafts);
    for (WorkingBook entry : known) {
      boolean isTied = run.tiedBooks.contains(entry.book.id) && run.isOwnExport;
      entry.firstRow =
          isTied && !run.byReader
              ? FirstRows.Fingerprint.TIED
              : run.firstRows.ofBook(entry.book.id);
    }
    dryRuns.recallStocks(run, known);
    Batch batch =
        new Batch(
            known,
            run,
            defaultCurrency,
            earlierInDryRun,
            exportWarnings.sourcesOf(run, drafts),
            copies.withKnownCopy(run.copies, drafts));
    drafts.forEach(batch::add);
    return batch;
  }
}
