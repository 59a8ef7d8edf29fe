package colophon.jobs.undo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.catalog.books.Book;
import colophon.catalog.books.BookRows;
import colophon.catalog.books.Books;
import colophon.catalog.editing.BookChange;
import colophon.catalog.editing.BookEditor;
import colophon.catalog.editing.BookRemoval;
import colophon.catalog.editing.BulkBookEditor;
import colophon.catalog.editing.BulkBookEditor.LockedBook;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.values.Identifier;
import colophon.formats.drafts.ImportProblem;
import colophon.history.Revisions;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Undoes what an import did to one batch of books, in the caller's transaction. */
@Singleton
class UndoBatches {

  private final Books books;
  private final BookEditor editor;
  private final BulkBookEditor bulkEditor;
  private final BookRemoval removal;
  private final Revisions revisions;
  private final ReviewTable reviews;
  private final ImportedEntries entries;
  private final BookRows rows;

  UndoBatches(
      Books books,
      BookEditor editor,
      BulkBookEditor bulkEditor,
      BookRemoval removal,
      Revisions revisions,
      ReviewTable reviews,
      ImportedEntries entries,
      BookRows rows) {
    this.entries = entries;
    this.books = books;
    this.editor = editor;
    this.bulkEditor = bulkEditor;
    this.removal = removal;
    this.revisions = revisions;
    this.reviews = reviews;
    this.rows = rows;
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
    long importId = run.importId();
    BatchResult result = new BatchResult();
    BookRows.Lock lock = run.dryRun() ? BookRows.Lock.NONE : BookRows.Lock.AGAINST_NEW_USES;
    List<LockedBook> locked =
        bulkEditor.withSnapshots(rows.whole(Sql.of("id = any(?)", Sql.ids(ids)), lock));
    if (run.byImporter()) {
      removePersonal(run, ids, result);
    }
    reportMissing(ids, locked, result);

    Map<Long, List<BookChange>> imported = revisions.madeBy(importId, ids);
    Map<Long, Set<String>> changedSince = revisions.changedSince(importId, ids);
    Map<Boolean, List<LockedBook>> byAdded =
        locked.stream()
            .collect(
                Collectors.partitioningBy(
                    book ->
                        imported.getOrDefault(book.book().id, List.of()).stream()
                            .anyMatch(change -> change.version() == 1)));
    List<Long> removed =
        remove(run, byAdded.getOrDefault(true, List.of()), changedSince.keySet(), result);

    Map<Long, BookSnapshot> targets = new HashMap<>();
    List<LockedBook> updated = byAdded.getOrDefault(false, List.of());
    for (LockedBook book : updated) {
      long id = book.book().id;
      OldValues old =
          new OldValues(
              imported.getOrDefault(id, List.of()), changedSince.getOrDefault(id, Set.of()));
      old.changedAgain()
          .forEach(
              field ->
                  result.report(
                      problem(
                          book.book(),
                          field,
                          "keeps its "
                              + field
                              + ", which has been changed again since the import.")));
      BookSnapshot target =
          withCurrentAuthors(book.snapshot().with(old.toPutBack()), book.snapshot());
      if (!target.equals(book.snapshot())) {
        targets.put(id, target);
      }
    }
    keepTakenIdentifiers(updated, targets, removed, result);
    updated.forEach(
        book ->
            result.add(targets.containsKey(book.book().id) ? Outcome.UPDATED : Outcome.UNCHANGED));
    if (!run.dryRun()) {
      bulkEditor.rewrite(
          updated.stream().filter(book -> targets.containsKey(book.book().id)).toList(),
          book -> requireNonNull(targets.get(book.book().id)),
          "Undid import " + importId,
          run.job());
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
      UndoRun run, List<LockedBook> added, Set<Long> changedSince, BatchResult result) {
    Set<Long> inUse =
        removal.inUse(
            added.stream().map(book -> book.book().id).toList(),
            run.byImporter() ? run.importId() : Ids.UNKNOWN);

    List<Long> removed = new ArrayList<>();
    for (Book book : added.stream().map(LockedBook::book).toList()) {
      if (changedSince.contains(book.id)) {
        result.report(
            problem(
                book, null, "stays, because it has been edited, sold or merged since the import."));
        result.add(Outcome.UNCHANGED);
      } else if (inUse.contains(book.id)) {
        result.report(problem(book, null, "stays, because it is in use."));
        result.add(Outcome.UNCHANGED);
      } else {
        removed.add(book.id);
        result.add(Outcome.DELETED);
      }
    }
    if (!run.dryRun()) {
      removal.purge(removed);
    }
    return removed;
  }

  /** A book that is missing is in the trash, or has been merged into another. */
  private void reportMissing(List<Long> ids, List<LockedBook> locked, BatchResult result) {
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

  private BookSnapshot withCurrentAuthors(BookSnapshot target, BookSnapshot present) {
    return target.cell(BookSnapshot.CREDITS).equals(present.cell(BookSnapshot.CREDITS))
        ? target
        : target.withCredits(editor.currentCredits(target));
  }

  /**
   * An old SKU can come back only if no other book has it, or a newer book gives it up in this
   * batch.
   */
  private void keepTakenIdentifiers(
      List<LockedBook> updated,
      Map<Long, BookSnapshot> targets,
      List<Long> removed,
      BatchResult result) {
    // From the newest book on, so that what becomes of a newer holder has already been decided.
    for (int index = updated.size() - 1; index >= 0; index--) {
      LockedBook locked = updated.get(index);
      Book book = locked.book();
      BookSnapshot target = targets.get(book.id);
      if (target != null
          && identifiersOf(target).stream()
              .anyMatch(
                  old ->
                      !book.getIdentifiers().contains(old)
                          && isTaken(old, book, targets, removed))) {
        String field = BookFields.IDENTIFIERS.name();
        result.report(
            problem(
                book,
                field,
                "keeps its identifiers, because another book has one of the old ones now."));
        targets.put(book.id, target.with(Map.of(field, locked.snapshot().cell(field))));
        targets.remove(book.id, locked.snapshot());
      }
    }
  }

  private boolean isTaken(
      Identifier identifier, Book book, Map<Long, BookSnapshot> targets, List<Long> removed) {
    return identifier.mustBeUnique()
        && books
            .holderOf(identifier, book.id)
            .filter(holder -> !removed.contains(holder.id))
            .filter(
                holder ->
                    holder.id < book.id
                        || !targets.containsKey(holder.id)
                        || identifiersOf(targets.get(holder.id)).contains(identifier))
            .isPresent();
  }

  private static List<Identifier> identifiersOf(BookSnapshot snapshot) {
    return requireNonNullElse(snapshot.get(BookFields.IDENTIFIERS), List.of());
  }

  /** An undo has no file, so its problems have no line. */
  private static ImportProblem problem(Book book, @Nullable String field, String statement) {
    return new ImportProblem(
        0,
        field,
        "\"%s\" (book %d) %s".formatted(Text.truncate(book.title, 100), book.id, statement),
        false);
  }
}
