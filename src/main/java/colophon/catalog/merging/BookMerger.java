package colophon.catalog.merging;

import colophon.catalog.books.Book;
import colophon.catalog.extensions.Dependents;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.store.BookStore;
import colophon.catalog.store.Cause;
import colophon.catalog.store.Snapshots;
import colophon.catalog.store.StoredBook;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.nodes.MergedIds;
import jakarta.inject.Singleton;
import java.util.List;

/** Merges a duplicate book into its survivor. Call it inside a {@code @TransactionalMutation}. */
@Singleton
class BookMerger {

  private final MergedIds mergedIds;
  private final BookStore store;
  private final Snapshots snapshots;
  private final Dependents dependents;
  private final FormerBooks formerBooks;

  BookMerger(
      MergedIds mergedIds,
      BookStore store,
      Snapshots snapshots,
      Dependents dependents,
      FormerBooks formerBooks) {
    this.mergedIds = mergedIds;
    this.store = store;
    this.snapshots = snapshots;
    this.dependents = dependents;
    this.formerBooks = formerBooks;
  }

  Book merge(String duplicateId, String intoId) {
    MergedIds.Pair<Book> pair = mergedIds.lockPair(Book.class, "book", duplicateId, intoId);
    StoredBook duplicate = snapshots.of(pair.duplicate());
    StoredBook survivor = snapshots.of(pair.survivor());
    InputValidator validator = InputValidator.whole();
    BookSnapshot merged = MergeRules.merged(survivor.snapshot(), duplicate.snapshot(), validator);
    validator.rejectIfInvalid();

    BookMerge merge = recordOf(duplicate, survivor, merged);
    dependents.merge(merge.duplicateId, merge.survivorId);
    merge.earlierIds = mergedIds.redirect(merge.duplicateId, merge.survivorId);
    // The duplicate goes first, because the survivor may take over its ISBN.
    store.delete(
        List.of(merge.duplicateId),
        Cause.of(Cause.Kind.MERGE, "Merged into book " + merge.survivorId));
    Book.getEntityManager().detach(duplicate.book());
    // The reviews that have moved have changed its totals.
    Book.getEntityManager().refresh(survivor.book());
    store.save(
        snapshots.rewriting(survivor, merged),
        new Cause(
            Cause.Kind.MERGE,
            "Merged with book " + merge.duplicateId,
            null,
            new Cause.Merge(
                merge.duplicateId, MergeRules.leftBehind(duplicate.snapshot(), merged))));
    merge.survivorVersion = survivor.book().version;
    merge.persist();
    formerBooks.add(merge);
    return survivor.book();
  }

  private static BookMerge recordOf(
      StoredBook duplicate, StoredBook survivor, BookSnapshot merged) {
    BookMerge merge = new BookMerge();
    merge.duplicateId = duplicate.book().id;
    merge.duplicateVersion = duplicate.book().version;
    merge.duplicateCreatedAt = duplicate.book().createdAt;
    merge.duplicate = duplicate.snapshot().toTexts();
    merge.survivorId = survivor.book().id;
    merge.survivorBefore = survivor.snapshot().toTexts();
    merge.survivorAfter = merged.toTexts();
    return merge;
  }
}
