package colophon.catalog.editing;

import colophon.catalog.books.Book;
import colophon.catalog.extensions.Dependents;
import colophon.catalog.store.BookStore;
import colophon.catalog.store.BookWrite;
import colophon.catalog.store.Cause;
import colophon.catalog.store.Snapshots;
import colophon.catalog.store.StoredBook;
import colophon.platform.api.nodes.MergedIds;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.Rejection;
import jakarta.inject.Singleton;
import java.util.List;

/** Deletes books, brings them back, and forgets them for good. Call it inside a transaction. */
@Singleton
public class BookRemoval {

  private final BookStore store;
  private final Snapshots snapshots;
  private final Dependents dependents;
  private final MergedIds mergedIds;

  BookRemoval(BookStore store, Snapshots snapshots, Dependents dependents, MergedIds mergedIds) {
    this.store = store;
    this.snapshots = snapshots;
    this.dependents = dependents;
    this.mergedIds = mergedIds;
  }

  /** Moves a locked book to the trash, unless a feature refuses that. */
  void delete(Book book) {
    String reason = dependents.reasonsToKeep(List.of(book.id)).get(book.id);
    if (reason != null) {
      throw new Rejection(Conflict.of("The book cannot be deleted, because " + reason + "."));
    }
    moveToTrash(List.of(snapshots.of(book)), Cause.of(Cause.Kind.EDIT, null));
    Book.getEntityManager().detach(book);
  }

  /** The caller has locked the books, and has asked for {@link Dependents#reasonsToKeep}. */
  public void moveToTrash(List<StoredBook> books, Cause cause) {
    if (!books.isEmpty()) {
      dependents.moveToTrash(books, cause);
      store.delete(books.stream().map(stored -> stored.book().id).toList(), cause);
    }
  }

  /** Adds deleted books again, from the writes that {@link Snapshots#returning} gives. */
  public void restore(List<BookWrite> books, Cause cause) {
    store.save(books, cause);
    dependents.restore(books.stream().map(write -> write.book().id).toList(), cause);
  }

  /** Deletes locked books without the trash. */
  public void erase(List<Long> ids, Cause cause) {
    if (!ids.isEmpty()) {
      store.delete(ids, cause);
      purge(ids);
    }
  }

  /** Discards all that would be needed to restore deleted books. */
  public void purge(List<Long> ids) {
    if (!ids.isEmpty()) {
      mergedIds.forget(ids);
      dependents.purge(ids);
    }
  }
}
