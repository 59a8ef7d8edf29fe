package colophon.catalog.merging;

import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.extensions.Dependents;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.store.BookStore;
import colophon.catalog.store.BookWrite;
import colophon.catalog.store.Cause;
import colophon.catalog.store.Snapshots;
import colophon.catalog.store.StoredBook;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.nodes.MergedIds;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.Rejection;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Undoes merges, and forgets them once they are too old for that. Call it inside a transaction. */
@Singleton
public class Unmerger {

  /** The values of a survivor after a merge, and as they would be without it. */
  private record TakeBack(BookSnapshot after, BookSnapshot before) {}

  private final MergedIds mergedIds;
  private final Books books;
  private final BookStore store;
  private final Snapshots snapshots;
  private final Dependents dependents;
  private final FormerBooks formerBooks;

  Unmerger(
      MergedIds mergedIds,
      Books books,
      BookStore store,
      Snapshots snapshots,
      Dependents dependents,
      FormerBooks formerBooks) {
    this.mergedIds = mergedIds;
    this.books = books;
    this.store = store;
    this.snapshots = snapshots;
    this.dependents = dependents;
    this.formerBooks = formerBooks;
  }

  /** Returns the duplicate. */
  Book undo(String duplicateId) {
    BookMerge merge = lock(duplicateId);
    StoredBook survivor = snapshots.of(books.lock(Long.toString(merge.survivorId)));
    BookSnapshot duplicate = current(merge.duplicate);
    TakeBack change = pastLaterMerges(merge);
    BookSnapshot rest =
        MergeRules.withoutIdentifiersOf(
            duplicate, MergeRules.takenBack(change.after(), change.before(), survivor.snapshot()));
    if (duplicate.get(BookFields.STOCK) != null) {
      duplicate =
          duplicate.with(
              BookFields.STOCK, MergeRules.stockOf(survivor.snapshot()) - MergeRules.stockOf(rest));
    }

    store.save(
        snapshots.rewriting(survivor, rest),
        Cause.of(Cause.Kind.UNMERGE, "Undid the merge with book " + merge.duplicateId));
    BookWrite returning =
        snapshots.returning(
            merge.duplicateId,
            merge.duplicateVersion,
            merge.duplicateCreatedAt,
            BookSnapshot.fromTexts(merge.duplicate));
    returning.book().stock = duplicate.get(BookFields.STOCK);
    store.save(
        returning, Cause.of(Cause.Kind.UNMERGE, "Undid the merge into book " + merge.survivorId));
    mergedIds.takeBack(merge.duplicateId, merge.earlierIds);
    dependents.unmerge(merge.duplicateId, merge.survivorId);
    formerBooks.remove(merge, rest, duplicate);
    forget(merge);
    // Read again, because its reviews have changed its totals.
    return books.lock(duplicateId);
  }

  /** Those of the duplicates whose merge is still on record. */
  public Set<Long> undoable(List<Long> duplicateIds) {
    return Set.copyOf(
        BookMerge.getEntityManager()
            .createQuery("select duplicateId from BookMerge where duplicateId in ?1", Long.class)
            .setParameter(1, duplicateIds)
            .getResultList());
  }

  /** Forgets the oldest merge from before this time, and returns false if there is none. */
  public boolean forgetOneBefore(Instant time) {
    Optional<BookMerge> oldest =
        BookMerge.<BookMerge>find("mergedAt < ?1 order by mergedAt", time)
            .withLock(LockModeType.PESSIMISTIC_WRITE)
            .firstResultOptional();
    oldest.ifPresent(this::forget);
    return oldest.isPresent();
  }

  private void forget(BookMerge merge) {
    merge.delete();
    dependents.forgetMerge(
        merge.duplicateId, merge.survivorId, BookMerge.count("survivorId", merge.survivorId) == 0);
  }

  /** Locks the survivor first, as a merge does. */
  private BookMerge lock(String duplicateId) {
    long id = Ids.parse(duplicateId);
    Book survivor = mergedIds.lock(Book.class, duplicateId).orElse(null);
    BookMerge merge = BookMerge.findById(id, LockModeType.PESSIMISTIC_WRITE);
    if (merge == null) {
      throw new Rejection(
          survivor == null || survivor.id == id
              ? NotFound.of("merged book", duplicateId)
              : Conflict.of(
                  "This merge can no longer be undone. It is older than the trash is kept, or was"
                      + " made before Colophon could undo merges."));
    } else if (survivor == null) {
      throw new Rejection(
          Conflict.of("The book that this one was merged into is in the trash. Restore it first."));
    } else if (survivor.id != merge.survivorId) {
      throw new Rejection(
          new Conflict(
              "The book that this one was merged into has since been merged into \"%s\". Undo that merge first."
                  .formatted(survivor.title),
              survivor.id,
              null));
    }
    return merge;
  }

  /**
   * Redoes the records of the survivor's later merges as if this one had never happened. So a value
   * stays if a later duplicate had it too, and undoing that merge then takes it away.
   */
  private TakeBack pastLaterMerges(BookMerge merge) {
    TakeBack change = new TakeBack(current(merge.survivorAfter), current(merge.survivorBefore));
    for (long id : merge.laterDuplicateIds()) {
      BookMerge later = BookMerge.findById(id);
      BookSnapshot before =
          MergeRules.takenBack(change.after(), change.before(), current(later.survivorBefore));
      change =
          new TakeBack(
              current(later.survivorAfter),
              MergeRules.merged(before, current(later.duplicate), InputValidator.whole()));
      later.survivorBefore = before.toTexts();
      later.survivorAfter = change.before().toTexts();
      BookMerge.flush();
      BookMerge.getEntityManager().detach(later);
    }
    return change;
  }

  private BookSnapshot current(List<String> stored) {
    return snapshots.withTodaysAuthors(BookSnapshot.fromTexts(stored));
  }
}
