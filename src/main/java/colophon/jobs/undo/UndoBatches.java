package colophon.jobs.undo;

import static colophon.jobs.writing.Rewrite.problem;
import static java.util.Objects.requireNonNull;

import colophon.catalog.books.Book;
import colophon.catalog.books.BookRows;
import colophon.catalog.books.Books;
import colophon.catalog.combining.Combination;
import colophon.catalog.editing.BookRemoval;
import colophon.catalog.extensions.Dependents;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.store.Snapshots;
import colophon.catalog.store.StoredBook;
import colophon.formats.files.ImportProblem;
import colophon.history.JobRevisions;
import colophon.history.Trash;
import colophon.jobs.running.BatchResult;
import colophon.jobs.running.BatchResult.Outcome;
import colophon.jobs.running.BookDifference;
import colophon.jobs.writing.Rewrite;
import colophon.jobs.writing.Rewriter;
import colophon.library.entries.ImportedEntries;
import colophon.platform.api.nodes.Ids;
import colophon.platform.sql.Sql;
import colophon.platform.text.Text;
import colophon.reviews.ReviewTable;
import colophon.stock.copies.ImportedCopies;
import colophon.works.ImportedLinks;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Undoes what an import did to one batch of books, in the caller's transaction. */
@Singleton
class UndoBatches {

  private final Books books;
  private final BookRemoval removal;
  private final ReviewTable reviews;
  private final ImportedEntries entries;
  private final BookRows rows;
  private final Snapshots snapshots;
  private final JobRevisions revisions;
  private final Dependents dependents;
  private final Rewriter rewriter;
  private final Trash trash;
  private final ImportedCopies copies;
  private final ImportedLinks links;

  UndoBatches(
      Books books,
      BookRemoval removal,
      ReviewTable reviews,
      ImportedEntries entries,
      BookRows rows,
      Snapshots snapshots,
      JobRevisions revisions,
      Dependents dependents,
      Rewriter rewriter,
      Trash trash,
      ImportedCopies copies,
      ImportedLinks links) {
    this.links = links;
    this.entries = entries;
    this.books = books;
    this.removal = removal;
    this.reviews = reviews;
    this.rows = rows;
    this.snapshots = snapshots;
    this.revisions = revisions;
    this.dependents = dependents;
    this.rewriter = rewriter;
    this.trash = trash;
    this.copies = copies;
  }

  /** Only this job is private, so only here may a problem line speak of a library. */
  BatchResult undoReadersImport(UndoRun run, List<Long> ids) {
    BatchResult result = new BatchResult();
    List<Book> shelved =
        rows.withoutLongTexts(ids, run.dryRun() ? BookRows.Lock.NONE : BookRows.Lock.AGAINST_EDITS);
    Set<Long> changed = Set.copyOf(entries.changedSince(run.importId(), ids));
    for (Book book : shelved) {
      result.add(Outcome.UNCHANGED);
      if (changed.contains(book.id)) {
        result.report(
            problem(
                book,
                null,
                "stays in your library, because its entry has changed since the import."));
      }
    }
    removePersonal(run, ids, result);
    return result;
  }

  BatchResult undo(UndoRun run, List<Long> ids) {
    BatchResult result = new BatchResult();
    BookRows.Lock lock = run.dryRun() ? BookRows.Lock.NONE : BookRows.Lock.AGAINST_NEW_USES;
    if (run.byImporter()) {
      // Before the books are read, because it changes their number of reviews.
      rows.lock(run.dryRun() ? List.of() : ids);
      removePersonal(run, ids, result);
    }
    List<StoredBook> found = snapshots.of(rows.whole(Sql.of("id = any(?)", Sql.ids(ids)), lock));
    reportMissing(ids, found, result);
    Map<Long, JobRevisions.Work> work = revisions.workOf(run.importId(), found);
    Map<Boolean, List<StoredBook>> byAdded =
        found.stream()
            .collect(
                Collectors.partitioningBy(
                    stored ->
                        work.containsKey(stored.book().id) && work.get(stored.book().id).added()));
    ImportedCopies.Undone ofCopies =
        copies.undo(
            run.importId(),
            found.stream().map(StoredBook::book).toList(),
            run.cause(),
            run.dryRun(),
            (book, statement) -> result.report(problem(book, null, statement)));
    result.addCopies(ofCopies.copies());
    if (!run.dryRun()) {
      links.undo(run.importId(), found.stream().map(stored -> stored.book().id).toList());
    }
    List<Long> removed =
        remove(
            run,
            byAdded.getOrDefault(true, List.of()),
            work,
            ofCopies.booksWithCopiesLeft(),
            result);

    Set<Long> gone = Set.copyOf(removed);
    Set<Long> counted =
        run.hasRelativeStock() ? revisions.countedAfter(run.importId(), ids) : Set.of();
    List<Rewrite> rewrites =
        found.stream()
            .filter(stored -> !gone.contains(stored.book().id))
            .map(
                stored ->
                    new Rewrite(
                        0,
                        stored,
                        undone(
                            run,
                            stored,
                            work.get(stored.book().id),
                            counted.contains(stored.book().id),
                            result)))
            .toList();
    rewriter.apply(
        rewrites,
        removed,
        run.cause(),
        run.dryRun(),
        result,
        (rewrite, taken) ->
            problem(
                rewrite.stored().book(),
                BookFields.IDENTIFIERS.name(),
                "keeps its identifiers, because another book has one of the old ones now."));
    return result;
  }

  /** Brings back books that a bulk edit has deleted. */
  BatchResult restore(UndoRun run, List<Long> ids) {
    BatchResult result = new BatchResult();
    for (Trash.Restoration book : trash.restoreAll(ids, run.cause(), run.dryRun())) {
      if (book.taken() == null) {
        result.add(Outcome.CREATED);
        result.list(BookDifference.of(0, book.id(), null, book.values()));
      } else {
        String title = book.values().cell(BookFields.TITLE.name());
        result.add(Outcome.UNCHANGED);
        result.report(
            new ImportProblem(
                    0,
                    null,
                    "\"%s\" stays in the trash, because another book has %s now."
                        .formatted(Text.truncate(title, 100), book.taken().description()),
                    false)
                .about(title));
      }
    }
    return result;
  }

  /** A book that the job added and that stays keeps its values, apart from a relative stock. */
  private static BookSnapshot undone(
      UndoRun run,
      StoredBook stored,
      JobRevisions.@Nullable Work work,
      boolean isCountedSince,
      BatchResult result) {
    BookSnapshot target = stored.snapshot();
    if (work != null && !work.added()) {
      BookSnapshot before =
          run.hasRelativeStock()
              ? work.before().with(BookFields.STOCK, work.after().get(BookFields.STOCK))
              : work.before();
      Combination undone = Combination.of(work.after(), before, stored.snapshot());
      undone
          .clashes()
          .forEach(
              field ->
                  result.report(
                      problem(
                          stored.book(),
                          field,
                          "keeps its "
                              + field
                              + ", which has been changed again since the import.")));
      target = undone.result();
    }
    Integer stock = stored.book().stock;
    if (work == null || !run.hasRelativeStock() || work.stockAdded() == null || stock == null) {
      return target;
    }
    if (isCountedSince) {
      result.report(
          problem(
              stored.book(),
              BookFields.STOCK.name(),
              "keeps its stock, which a later stocktake has counted."));
      return target;
    }
    long left = stock - work.stockAdded();
    if (left < 0) {
      result.report(
          problem(
              stored.book(),
              BookFields.STOCK.name(),
              "has a stock of 0, because %d of the copies that the import added are gone."
                  .formatted(-left)));
    }
    boolean wasUnknown =
        left == 0
            && !work.added()
            && work.before().get(BookFields.STOCK) == null
            && stock.equals(work.after().get(BookFields.STOCK));
    return target.with(
        BookFields.STOCK, wasUnknown ? null : (int) Math.min(Math.max(0, left), Integer.MAX_VALUE));
  }

  private void removePersonal(UndoRun run, List<Long> ids, BatchResult result) {
    long importId = run.importId();
    result.addReviews(
        run.dryRun()
            ? reviews.countImported(importId, ids)
            : reviews.removeImported(importId, ids));
    result.addLibraryEntries(
        run.dryRun() ? entries.countUndoable(importId, ids) : entries.undo(importId, ids));
  }

  /** Returns the ids of the books that go. */
  private List<Long> remove(
      UndoRun run,
      List<StoredBook> added,
      Map<Long, JobRevisions.Work> work,
      Set<Long> withCopies,
      BatchResult result) {
    List<Long> ids = added.stream().map(stored -> stored.book().id).toList();
    Set<Long> edited = revisions.changedByOthers(run.importId(), ids);
    Map<Long, String> reasons = new HashMap<>(dependents.reasonsToKeep(ids));
    dependents
        .inUse(ids, run.byImporter() ? run.importId() : Ids.UNKNOWN)
        .forEach(id -> reasons.putIfAbsent(id, "it is in use"));
    withCopies.forEach(id -> reasons.putIfAbsent(id, "it has copies"));
    List<Long> removed = new ArrayList<>();
    for (StoredBook stored : added) {
      long id = stored.book().id;
      boolean isChanged =
          edited.contains(id) || !requireNonNull(work.get(id)).after().equals(stored.snapshot());
      String reason =
          isChanged ? "it has been edited, sold or merged since the import" : reasons.get(id);
      if (reason == null) {
        removed.add(id);
        result.add(Outcome.DELETED);
        result.list(BookDifference.of(0, id, stored.snapshot(), null));
      } else {
        result.report(problem(stored.book(), null, "stays, because " + reason + "."));
      }
    }
    if (!run.dryRun()) {
      removal.erase(removed, run.cause());
    }
    return removed;
  }

  /** A book that is missing is in the trash, or has been merged into another. */
  private void reportMissing(List<Long> ids, List<StoredBook> locked, BatchResult result) {
    List<Long> missing = new ArrayList<>(ids);
    missing.removeAll(locked.stream().map(book -> book.book().id).collect(Collectors.toSet()));
    for (String title : trash.titlesOf(missing)) {
      result.report(
          new ImportProblem(
                  0,
                  null,
                  "\"%s\" is in the trash, and was left as it is. If you restore it, undo the import again."
                      .formatted(Text.truncate(title, 100)),
                  false)
              .about(title));
    }
    for (Book survivor : missing.isEmpty() ? List.<Book>of() : books.findAll(missing)) {
      result.add(Outcome.UNCHANGED);
      if (survivor != null) {
        result.report(
            problem(
                survivor,
                null,
                "stays as it is, because a book of the import has been merged into it."));
      }
    }
  }
}
