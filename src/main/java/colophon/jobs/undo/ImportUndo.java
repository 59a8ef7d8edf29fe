package colophon.jobs.undo;

import colophon.catalog.books.BookRows;
import colophon.catalog.store.Cause;
import colophon.formats.files.ImportProblem;
import colophon.history.JobRevisions;
import colophon.history.Trash;
import colophon.jobs.running.BatchResult;
import colophon.jobs.running.ImportJob;
import colophon.jobs.running.ImportJobs;
import colophon.jobs.running.JobOwner;
import colophon.jobs.running.JobRunner;
import colophon.jobs.writing.ImportedAuthors;
import colophon.library.entries.ImportedEntries;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.nodes.MergedIds;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.RowSizes;
import colophon.platform.sql.Sql;
import colophon.platform.sql.Transactions;
import colophon.reviews.ReviewTable;
import colophon.stock.copies.ImportedCopies;
import colophon.works.ImportedLinks;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Undoes an import in batches of books. It keeps no state of its own: a batch that is done leaves
 * nothing to undo, so a second run completes an interrupted one and is otherwise harmless.
 */
@Singleton
public class ImportUndo {

  private static final int BOOKS_AT_ONCE = 500;
  private static final int MAX_ATTEMPTS = 10;

  private final Database database;
  private final ImportJobs jobs;
  private final ImportedAuthors authors;
  private final UndoBatches batches;
  private final RowSizes sizes;
  private final JobRunner runner;
  private final Trash trash;

  ImportUndo(
      Database database,
      ImportJobs jobs,
      ImportedAuthors authors,
      UndoBatches batches,
      RowSizes sizes,
      JobRunner runner,
      Trash trash) {
    this.database = database;
    this.jobs = jobs;
    this.authors = authors;
    this.batches = batches;
    this.sizes = sizes;
    this.runner = runner;
    this.trash = trash;
  }

  /** Returns the id of the job that undoes the given one. */
  public long start(ImportJob undone, boolean dryRun, JobOwner owner) {
    return runner
        .start(
            owner,
            () -> jobs.createUndo(undone, dryRun, owner),
            jobId ->
                run(new Cause.Job(jobId, owner.userId(), Ids.parse(undone.id())), undone, dryRun))
        .jobId();
  }

  private void run(Cause.Job job, ImportJob undone, boolean dryRun) {
    UndoRun run =
        new UndoRun(
            job, Objects.equals(job.userId(), undone.userId()), dryRun, undone.hasRelativeStock());
    long importId = run.importId();
    List<Sql> touched =
        new ArrayList<>(
            List.of(
                JobRevisions.booksChangedBy(importId),
                ImportedCopies.booksStockedBy(importId),
                ImportedLinks.booksLinkedBy(importId)));
    if (run.byImporter()) {
      touched.add(ReviewTable.booksReviewedBy(importId));
      touched.add(ImportedEntries.booksShelvedBy(importId));
    }
    long total =
        database
            .longs(
                Sql.of(
                    "select count(distinct book_id) from (?) touched",
                    Sql.join(" union all ", touched)))
            .get(0);
    List<Long> deleted = trash.deletedBy(importId);
    jobs.describe(job.id(), "an undo", (int) total + deleted.size(), List.of(), false);
    restore(run, undone, deleted);

    List<Sql> sizesOfABook =
        List.of(
            BookRows.sizeOf(MergedIds.current(Batches.WANTED_ID)),
            JobRevisions.sizeOf(Batches.WANTED_ID));
    // Newer books come first, so that one which took another's SKU has given it up in time.
    for (List<Long> ids = before(touched, Long.MAX_VALUE);
        !ids.isEmpty();
        ids = before(touched, ids.get(ids.size() - 1))) {
      for (List<Long> batch : sizes.batches(ids, sizesOfABook)) {
        Transactions.retrying(MAX_ATTEMPTS, () -> undo(run, undone.byReader(), batch));
      }
    }
    if (!dryRun) {
      authors.removeUncredited(importId);
    }
  }

  private void restore(UndoRun run, ImportJob undone, List<Long> deleted) {
    for (int from = 0; from < deleted.size(); from += BOOKS_AT_ONCE) {
      List<Long> some = deleted.subList(from, Math.min(deleted.size(), from + BOOKS_AT_ONCE));
      for (List<Long> batch : sizes.batches(some, List.of(Trash.sizeOf(Batches.WANTED_ID)))) {
        Transactions.retrying(
            MAX_ATTEMPTS,
            () -> {
              BatchResult result = batches.restore(run, batch);
              jobs.add(run.job().id(), result);
              return result;
            });
      }
    }
    if (undone.deleted() > deleted.size()) {
      BatchResult result = new BatchResult();
      result.report(
          new ImportProblem(
              0,
              null,
              "%d of the deleted books are no longer in the trash. They have been restored, or have expired."
                  .formatted(undone.deleted() - deleted.size()),
              false));
      jobs.add(run.job().id(), result);
    }
  }

  private BatchResult undo(UndoRun run, boolean ofReadersImport, List<Long> bookIds) {
    if (!run.dryRun() && !ofReadersImport) {
      jobs.takeTurn();
    }
    BatchResult result =
        ofReadersImport ? batches.undoReadersImport(run, bookIds) : batches.undo(run, bookIds);

    jobs.add(run.job().id(), result);
    return result;
  }

  private List<Long> before(List<Sql> queries, long bookId) {
    String page = " order by book_id desc limit " + BOOKS_AT_ONCE;
    List<Sql> pages =
        queries.stream()
            .map(
                query ->
                    Sql.of(
                        "(select distinct book_id from (?) touched where book_id < ?" + page + ")",
                        query,
                        bookId))
            .toList();
    return database.longs(Sql.of("select * from (?) pages" + page, Sql.join(" union ", pages)));
  }
}
