package colophon.jobs.undo;

import static java.util.Objects.requireNonNull;

import colophon.catalog.books.Book;
import colophon.catalog.books.BookRows;
import colophon.catalog.books.Books;
import colophon.catalog.combining.Combination;
import colophon.catalog.editing.BookRemoval;
import colophon.catalog.extensions.Dependents;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.store.BookStore;
import colophon.catalog.store.Cause;
import colophon.catalog.store.Snapshots;
import colophon.catalog.store.StoredBook;
import colophon.catalog.store.UniqueIdentifiers;
import colophon.formats.files.ImportProblem;
import colophon.history.JobRevisions;
import colophon.jobs.running.BatchResult;
import colophon.jobs.running.BatchResult.Outcome;
import colophon.library.entries.ImportedEntries;
import colophon.platform.api.nodes.Ids;
import colophon.platform.sql.Sql;
import colophon.platform.text.Text;
import colophon.reviews.ReviewTable;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
  private final BookStore store;
  private final Snapshots snapshots;
  private final JobRevisions revisions;
  private final Dependents dependents;
  private final UniqueIdentifiers unique;

  UndoBatches(
      Books books,
      BookRemoval removal,
      ReviewTable reviews,
      ImportedEntries entries,
      BookRows rows,
      BookStore store,
      Snapshots snapshots,
      JobRevisions revisions,
      Dependents dependents,
      UniqueIdentifiers unique) {
    this.entries = entries;
    this.books = books;
    this.removal = removal;
    this.reviews = reviews;
    this.rows = rows;
    this.store = store;
    this.snapshots = snapshots;
    this.revisions = revisions;
    this.dependents = dependents;
    this.unique = unique;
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
    List<Long> removed = remove(run, byAdded.getOrDefault(true, List.of()), work, result);

    List<StoredBook> known = byAdded.getOrDefault(false, List.of());
    Map<Long, BookSnapshot> targets = new LinkedHashMap<>();
    for (StoredBook stored : known) {
      JobRevisions.Work done = work.get(stored.book().id);
      if (done != null) {
        Combination undone = Combination.of(done.after(), done.before(), stored.snapshot());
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
        targets.put(stored.book().id, undone.result());
      }
    }
    keepTakenIdentifiers(known, targets, removed, result);
    for (StoredBook stored : known) {
      targets.remove(stored.book().id, stored.snapshot());
      result.add(targets.containsKey(stored.book().id) ? Outcome.UPDATED : Outcome.UNCHANGED);
    }
    if (!run.dryRun()) {
      store.save(
          snapshots.rewriting(known, targets),
          Cause.ofJob(run.job(), "Undid import " + run.importId()));
    }
    return result;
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
      UndoRun run, List<StoredBook> added, Map<Long, JobRevisions.Work> work, BatchResult result) {
    List<Long> ids = added.stream().map(stored -> stored.book().id).toList();
    Set<Long> edited = revisions.changedByOthers(run.importId(), ids);
    Map<Long, String> reasons = new HashMap<>(dependents.reasonsToKeep(ids));
    dependents
        .inUse(ids, run.byImporter() ? run.importId() : Ids.UNKNOWN)
        .forEach(id -> reasons.putIfAbsent(id, "it is in use"));
    List<Long> removed = new ArrayList<>();
    for (StoredBook stored : added) {
      long id = stored.book().id;
      boolean isChanged =
          edited.contains(id) || !requireNonNull(work.get(id)).after().equals(stored.snapshot());
      String reason =
          isChanged ? "it has been edited, sold or merged since the import" : reasons.get(id);
      if (reason == null) {
        removed.add(id);
      } else {
        result.report(problem(stored.book(), null, "stays, because " + reason + "."));
      }
      result.add(reason == null ? Outcome.DELETED : Outcome.UNCHANGED);
    }
    if (!run.dryRun()) {
      removal.purge(removed);
    }
    return removed;
  }

  /** A book that is missing is in the trash, or has been merged into another. */
  private void reportMissing(List<Long> ids, List<StoredBook> locked, BatchResult result) {
    List<Long> missing = new ArrayList<>(ids);
    missing.removeAll(locked.stream().map(book -> book.book().id).collect(Collectors.toSet()));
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

  /** An old ISBN or SKU can come back only if no other book has it after this batch. */
  private void keepTakenIdentifiers(
      List<StoredBook> known,
      Map<Long, BookSnapshot> targets,
      List<Long> removed,
      BatchResult result) {
    Map<Long, BookSnapshot> wanted = new LinkedHashMap<>(targets);
    removed.forEach(id -> wanted.put(id, new BookSnapshot(Map.of())));
    Map<Long, UniqueIdentifiers.Taken> refusals = unique.refusals(wanted);
    for (StoredBook stored : known) {
      if (refusals.containsKey(stored.book().id)) {
        result.report(
            problem(
                stored.book(),
                BookFields.IDENTIFIERS.name(),
                "keeps its identifiers, because another book has one of the old ones now."));
        targets.computeIfPresent(
            stored.book().id,
            (id, target) -> UniqueIdentifiers.keptFrom(stored.snapshot(), target));
      }
    }
  }

  /** An undo has no file, so its problems have no line. */
  private static ImportProblem problem(Book book, @Nullable String field, String statement) {
    return new ImportProblem(
            0,
            field,
            "\"%s\" (book %d) %s".formatted(Text.truncate(book.title, 100), book.id, statement),
            false)
        .about(book.title);
  }
}
