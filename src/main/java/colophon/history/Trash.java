package colophon.history;

import colophon.accounts.users.Caller;
import colophon.catalog.books.Book;
import colophon.catalog.books.BookExtension;
import colophon.catalog.editing.BookEditor;
import colophon.catalog.editing.BookRemoval;
import colophon.catalog.fields.BookSnapshot;
import colophon.platform.api.paging.Page;
import colophon.platform.threads.Chore;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** Keeps deleted books until they are restored or expire. */
@Singleton
class Trash implements BookExtension, Chore {

  private static final int PURGED_AT_ONCE = 500;

  private final BookEditor editor;
  private final BookRemoval removal;
  private final Caller caller;
  private final HistorySettings settings;

  Trash(BookEditor editor, BookRemoval removal, Caller caller, HistorySettings settings) {
    this.editor = editor;
    this.removal = removal;
    this.caller = caller;
    this.settings = settings;
  }

  @Override
  public void beforeDelete(long bookId) {
    Book book = Book.findById(bookId);
    DeletedBook deleted = new DeletedBook();
    deleted.id = book.id;
    deleted.title = book.title;
    deleted.isbn = book.isbn;
    deleted.deletedAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
    deleted.userId = caller.userId();
    deleted.version = book.version;
    deleted.createdAt = book.createdAt;
    deleted.snapshot = editor.snapshotOf(book).toTexts();
    deleted.persist();
  }

  List<DeletedBook> newestFirst(Page page) {
    return page.limit() == 0
        ? List.of()
        : DeletedBook.<DeletedBook>findAll(Sort.descending("deletedAt", "id"))
            .range(
                page.offset(),
                (int) Math.min((long) page.offset() + page.limit(), Integer.MAX_VALUE) - 1)
            .list();
  }

  Optional<Book> restore(long id) {
    Optional<DeletedBook> found = DeletedBook.findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
    return found.map(
        deleted -> {
          BookSnapshot snapshot = BookSnapshot.fromTexts(deleted.snapshot);
          deleted.delete();
          return removal.restore(id, deleted.version, deleted.createdAt, snapshot);
        });
  }

  @Override
  public void removeExpired() {
    int removed;
    do {
      removed = QuarkusTransaction.requiringNew().call(this::purgeSome);
    } while (removed == PURGED_AT_ONCE);
  }

  private int purgeSome() {
    List<DeletedBook> expired =
        DeletedBook.<DeletedBook>find(
                "deletedAt < ?1",
                Sort.by("deletedAt", "id"),
                Instant.now().minus(settings.trashRetention()))
            .withLock(LockModeType.PESSIMISTIC_WRITE)
            .range(0, PURGED_AT_ONCE - 1)
            .list();
    List<Long> ids = expired.stream().map(deleted -> deleted.id).toList();
    DeletedBook.delete("id in ?1", ids);
    removal.purge(ids);
    return expired.size();
  }
}
