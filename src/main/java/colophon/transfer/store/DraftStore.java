package colophon.transfer.store;

import static java.util.Objects.requireNonNull;

import colophon.catalog.Book;
import colophon.catalog.CatalogSettings;
import colophon.reviews.ReviewTable;
import colophon.sql.Database;
import colophon.sql.Sql;
import colophon.sql.Transactions;
import colophon.text.Digests;
import colophon.text.Folding;
import colophon.transfer.drafts.BookDraft;
import colophon.transfer.jobs.ImportJobs;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Commits a batch of drafts together with what it adds to its job. */
@Singleton
public class DraftStore {
  private static final int MAX_ATTEMPTS = 10;

  private final Database database;
  private final Candidates candidates;
  private final EntryWriter writer;
  private final ReviewTable reviews;
  private final Notes notes;
  private final ImportJobs jobs;
  private final Currency defaultCurrency;

  DraftStore(
      Database database,
      Candidates candidates,
      EntryWriter writer,
      ReviewTable reviews,
      Notes notes,
      ImportJobs jobs,
      CatalogSettings settings) {
    this.database = database;
    this.candidates = candidates;
    this.writer = writer;
    this.reviews = reviews;
    this.notes = notes;
    this.jobs = jobs;
    this.defaultCurrency = settings.defaultCurrency();
  }

  /** When an editor's write gets in the way, the batch is matched again with its result. */
  public void store(ImportRun run, List<BookDraft> drafts) {
    List<Entry> entries =
        Transactions.retrying(
            MAX_ATTEMPTS, () -> run.options.dryRun() ? rehearse(run, drafts) : write(run, drafts));
    entries.stream()
        .filter(entry -> entry.seen && entry.book.id != null)
        .forEach(entry -> run.seenBooks.add(entry.book.id));
    drafts.stream()
        .map(BookDraft::sourceId)
        .filter(Objects::nonNull)
        .forEach(run.seenSourceIds::add);
  }

  /** Autovacuum would take up to a minute, and until then queries are planned for small tables. */
  public void renewStatistics() {
    database.execute(
        Sql.of("analyze (skip_locked) book, author, credit, book_search, search_word"));
  }

  private List<Entry> write(ImportRun run, List<BookDraft> drafts) {
    // No unique index stops two imports from adding one book that has no ISBN, so they take turns.
    database.execute(Sql.of("select pg_advisory_xact_lock(hashtext('colophon.import'))"));
    Batch batch = match(run, drafts, draft -> true);
    List<Entry> entries = batch.entries();
    writer.write(
        run.jobId, entries.stream().filter(entry -> entry.changed).toList(), defaultCurrency);
    Long reviewer = run.options.reviewerId();
    if (reviewer != null) {
      batch
          .tally()
          .addReviews(
              reviews.addMissing(
                  reviewer,
                  entries.stream()
                      .filter(entry -> entry.review != null)
                      .map(
                          entry ->
                              new ReviewTable.Given(
                                  entry.book.id,
                                  requireNonNull(entry.review).quarters(),
                                  requireNonNull(entry.review).comment()))
                      .toList()));
    }
    jobs.add(run.jobId, batch.tally());
    return entries;
  }

  /**
   * Reports what {@link #write} would do. A row that repeats a new book of an earlier batch counts
   * as unchanged.
   */
  private List<Entry> rehearse(ImportRun run, List<BookDraft> drafts) {
    Map<String, Long> earlier =
        notes.read(run.jobId, drafts.stream().map(DraftStore::identity).toList());
    Batch batch = match(run, drafts, draft -> !earlier.containsKey(identity(draft)));
    notes.write(
        run.jobId,
        drafts.stream()
            .filter(BookDraft::hasTitle)
            .collect(
                Collectors.toMap(DraftStore::identity, draft -> 0L, (first, second) -> first)));
    Long reviewer = run.options.reviewerId();
    if (reviewer != null) {
      List<Entry> reviewed =
          batch.entries().stream().filter(entry -> entry.review != null).toList();
      batch
          .tally()
          .addReviews(
              reviewed.size()
                  - reviews.countOf(
                      reviewer,
                      reviewed.stream()
                          .filter(entry -> !entry.isNew)
                          .map(entry -> entry.book.id)
                          .toList()));
    }
    jobs.add(run.jobId, batch.tally());
    return batch.entries();
  }

  private Batch match(ImportRun run, List<BookDraft> drafts, Predicate<BookDraft> isNew) {
    List<Entry> known = candidates.lock(drafts);
    known.forEach(entry -> entry.seen = run.seenBooks.contains(entry.book.id));
    Batch batch = new Batch(known, run, defaultCurrency, isNew);
    drafts.forEach(batch::add);
    return batch;
  }

  private static String identity(BookDraft draft) {
    Book book = draft.values();
    return book.isbn != null
        ? book.isbn
        : Digests.sha256(
            Folding.fold(
                Arrays.asList(
                        draft.sourceId(),
                        book.title,
                        draft.authors(),
                        book.subtitle,
                        book.publisher,
                        book.published,
                        book.language,
                        book.pages,
                        book.seriesName,
                        book.seriesPosition)
                    .toString()));
  }
}
