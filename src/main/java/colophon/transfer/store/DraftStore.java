package colophon.transfer.store;

import colophon.catalog.CatalogSettings;
import colophon.sql.Database;
import colophon.sql.DatabaseException;
import colophon.sql.Sql;
import colophon.transfer.drafts.BookDraft;
import colophon.transfer.drafts.Layout;
import colophon.transfer.jobs.ImportJobs;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.Currency;
import java.util.List;

/** Commits a batch of drafts together with what it adds to its job. */
@Singleton
public class DraftStore {
  private static final int MAX_ATTEMPTS = 10;

  private final Database database;
  private final Candidates candidates;
  private final EntryWriter writer;
  private final ImportJobs jobs;
  private final Currency defaultCurrency;

  DraftStore(
      Database database,
      Candidates candidates,
      EntryWriter writer,
      ImportJobs jobs,
      CatalogSettings settings) {
    this.database = database;
    this.candidates = candidates;
    this.writer = writer;
    this.jobs = jobs;
    this.defaultCurrency = settings.defaultCurrency();
  }

  /** When an editor's write gets in the way, the batch is matched again with its result. */
  public void store(long jobId, Layout layout, List<BookDraft> drafts, SeenBooks seen) {
    for (int attempt = 1; ; attempt++) {
      try {
        QuarkusTransaction.requiringNew().call(() -> write(jobId, layout, drafts, seen)).stream()
            .filter(entry -> entry.seen)
            .forEach(entry -> seen.add(entry.book.id));
        return;
      } catch (RuntimeException e) {
        if (attempt == MAX_ATTEMPTS || !DatabaseException.isLostRace(e)) {
          throw e;
        }
      }
    }
  }

  /** Autovacuum would take up to a minute, and until then queries are planned for small tables. */
  public void renewStatistics() {
    database.execute(
        Sql.of("analyze (skip_locked) book, author, credit, book_search, search_word"));
  }

  private List<Entry> write(long jobId, Layout layout, List<BookDraft> drafts, SeenBooks seen) {
    // No unique index stops two imports from adding one book that has no ISBN, so they take turns.
    database.execute(Sql.of("select pg_advisory_xact_lock(hashtext('colophon.import'))"));
    List<Entry> known = candidates.lock(drafts);
    known.forEach(entry -> entry.seen = seen.contains(entry.book.id));

    Batch batch = new Batch(known, layout, defaultCurrency);
    drafts.forEach(batch::add);

    List<Entry> entries = batch.entries();
    writer.write(entries.stream().filter(entry -> entry.changed).toList(), defaultCurrency);
    jobs.add(jobId, batch.tally());
    return entries;
  }
}
