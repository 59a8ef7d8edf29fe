package colophon.covers;

import colophon.accounts.users.Caller;
import colophon.catalog.books.Book;
import colophon.catalog.store.BookStore;
import colophon.platform.api.paging.Listing;
import colophon.platform.api.paging.SortOrder;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds and changes the covers of books. */
@Singleton
class Covers {

  private static final SortOrder NEWEST_FIRST =
      SortOrder.byNumber("cover", "cover_change.id").reversed();

  private final Database database;
  private final BookStore store;
  private final Caller caller;

  Covers(Database database, BookStore store, Caller caller) {
    this.database = database;
    this.store = store;
    this.caller = caller;
  }

  /** One result for each book: its uploaded cover, or else its address. */
  List<@Nullable Cover> of(List<Book> books) {
    List<@Nullable CoverChange> last =
        Batches.byId(
            database,
            CoverChange.class,
            "cover_change",
            Book.ids(books),
            Sql.of(
                "(select id from cover_change where book_id = ? order by id desc limit 1)",
                Batches.WANTED_ID));
    return IntStream.range(0, books.size())
        .<@Nullable Cover>mapToObj(index -> shown(books.get(index), last.get(index)))
        .toList();
  }

  Listing<CoverChange> changesOfBooks() {
    return new Listing<>(
        database,
        CoverChange.class,
        "cover_change",
        Sql.of("book_id = parent.id and copy_of is null"),
        NEWEST_FIRST);
  }

  /** Gives a locked book these stored images, or none. Repeating that changes nothing. */
  void set(Book book, @Nullable String large, @Nullable String small) {
    if (CoverChange.lastOf(book.id).orElseGet(CoverChange::new).shows(large, small)) {
      return;
    }
    CoverChange change = new CoverChange();
    change.bookId = book.id;
    change.userId = caller.userId();
    change.large = large;
    change.small = small;
    change.persist();
    store.touch(List.of(book.id));
  }

  private static @Nullable Cover shown(Book book, @Nullable CoverChange last) {
    Cover uploaded = last == null ? null : last.getCover();
    return uploaded != null ? uploaded : Cover.ofAddress(book.coverUrl);
  }
}
