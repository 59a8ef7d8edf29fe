package colophon.bulk;

import colophon.catalog.books.BookRows;
import colophon.catalog.editing.BookRemoval;
import colophon.catalog.extensions.Dependents;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.store.Cause;
import colophon.catalog.store.Snapshots;
import colophon.catalog.store.StoredBook;
import colophon.formats.files.ImportProblem;
import colophon.jobs.running.BatchResult;
import colophon.jobs.running.BookDifference;
import colophon.jobs.running.ImportJobs;
import colophon.jobs.running.JobOwner;
import colophon.jobs.running.JobRunner;
import colophon.jobs.writing.Rewrite;
import colophon.jobs.writing.Rewriter;
import colophon.platform.sql.Batches;
import colophon.platform.sql.RowSizes;
import colophon.platform.sql.Sql;
import colophon.platform.sql.Transactions;
import colophon.platform.text.InvalidValueException;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Runs a bulk edit in batches, each of which is one transaction. */
@Singleton
class BulkEditor {

  /** A bulk edit whose job and selection have been stored. */
  record Ordered(long jobId, JobOwner owner, EditPlan plan, boolean dryRun) {

    Cause cause() {
      return Cause.ofJob(new Cause.Job(jobId, owner.userId(), null), "Bulk edit");
    }
  }

  private static final int MAX_ATTEMPTS = 10;

  private final JobRunner runner;
  private final ImportJobs jobs;
  private final Selections selections;
  private final RowSizes sizes;
  private final BookRows rows;
  private final Snapshots snapshots;
  private final Rewriter rewriter;
  private final Dependents dependents;
  private final BookRemoval removal;

  BulkEditor(
      JobRunner runner,
      ImportJobs jobs,
      Selections selections,
      RowSizes sizes,
      BookRows rows,
      Snapshots snapshots,
      Rewriter rewriter,
      Dependents dependents,
      BookRemoval removal) {
    this.runner = runner;
    this.jobs = jobs;
    this.selections = selections;
    this.sizes = sizes;
    this.rows = rows;
    this.snapshots = snapshots;
    this.rewriter = rewriter;
    this.dependents = dependents;
    this.removal = removal;
  }

  void start(@Observes(during = TransactionPhase.AFTER_SUCCESS) Ordered edit) {
    runner.start(edit.owner(), edit::jobId, jobId -> run(edit));
  }

  private void run(Ordered edit) {
    int part = 0;
    for (List<Long> ids = selections.part(edit.jobId(), part);
        !ids.isEmpty();
        ids = selections.part(edit.jobId(), ++part)) {
      for (List<Long> batch : sizes.batches(ids, List.of(BookRows.sizeOf(Batches.WANTED_ID)))) {
        Transactions.retrying(MAX_ATTEMPTS, () -> commit(edit, batch));
      }
    }
  }

  private BatchResult commit(Ordered edit, List<Long> ids) {
    BookRows.Lock lock =
        edit.dryRun()
            ? BookRows.Lock.NONE
            : edit.plan().deletes() ? BookRows.Lock.AGAINST_NEW_USES : BookRows.Lock.AGAINST_EDITS;
    List<StoredBook> books = snapshots.of(rows.whole(Sql.of("id = any(?)", Sql.ids(ids)), lock));
    BatchResult result = new BatchResult();
    for (int missing = books.size(); missing < ids.size(); missing++) {
      result.add(BatchResult.Outcome.UNCHANGED);
      result.report(
          new ImportProblem(
              0, null, "One of the books was deleted or merged before its turn.", false));
    }
    if (edit.plan().deletes()) {
      delete(edit, books, result);
    } else {
      change(edit, books, result);
    }
    jobs.add(edit.jobId(), result);
    return result;
  }

  private void change(Ordered edit, List<StoredBook> books, BatchResult result) {
    List<Rewrite> rewrites = new ArrayList<>();
    for (StoredBook stored : books) {
      try {
        rewrites.add(new Rewrite(0, stored, edit.plan().apply(stored.snapshot())));
      } catch (InvalidValueException e) {
        reject(stored, "stays as it is, because its " + e.reason() + ".", result);
      }
    }
    UnaryOperator<BookSnapshot> today =
        snapshots.withTodaysAuthors(
            rewrites.stream().filter(BulkEditor::changesCredits).map(Rewrite::target).toList());
    rewrites.replaceAll(
        one -> changesCredits(one) ? new Rewrite(0, one.stored(), today.apply(one.target())) : one);
    rewriter.apply(
        rewrites,
        List.of(),
        edit.cause(),
        edit.dryRun(),
        result,
        (rewrite, taken) ->
            Rewrite.problem(
                rewrite.stored().book(), null, "cannot get " + taken.description() + "."));
  }

  private void delete(Ordered edit, List<StoredBook> books, BatchResult result) {
    Map<Long, String> reasons =
        dependents.reasonsToKeep(books.stream().map(stored -> stored.book().id).toList());
    List<StoredBook> going = new ArrayList<>();
    for (StoredBook stored : books) {
      String reason = reasons.get(stored.book().id);
      if (reason != null) {
        reject(stored, "cannot be deleted, because " + reason + ".", result);
      } else {
        going.add(stored);
        result.add(BatchResult.Outcome.DELETED);
        result.list(BookDifference.of(0, stored.book().id, stored.snapshot(), null));
      }
    }
    if (!edit.dryRun()) {
      removal.moveToTrash(going, edit.cause());
    }
  }

  private static boolean changesCredits(Rewrite rewrite) {
    return !rewrite
        .target()
        .cell(BookSnapshot.CREDITS)
        .equals(rewrite.stored().snapshot().cell(BookSnapshot.CREDITS));
  }

  private static void reject(StoredBook stored, String statement, BatchResult result) {
    result.add(BatchResult.Outcome.REJECTED);
    result.report(Rewrite.problem(stored.book(), null, statement).rejecting());
  }
}
