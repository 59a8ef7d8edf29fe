package colophon.catalog.store;

import colophon.catalog.books.Book;
import colophon.catalog.books.BookRows;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.RowSizes;
import colophon.platform.sql.Sql;
import colophon.platform.sql.Transactions;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Recomputes every book's keys and search entry at the start, if a migration has asked for that
 * with a row in {@code key_rebuild}. Each batch commits with its progress, so a killed node loses
 * little work, and nodes that start together take turns.
 */
@Singleton
class KeyRebuild {
  private static final int BOOKS_AT_ONCE = 500;

  private final Database database;
  private final BookTable table;
  private final SearchIndex index;
  private final BookRows rows;
  private final RowSizes sizes;

  KeyRebuild(Database database, BookTable table, SearchIndex index, BookRows rows, RowSizes sizes) {
    this.database = database;
    this.table = table;
    this.index = index;
    this.rows = rows;
    this.sizes = sizes;
  }

  void onStart(@Observes StartupEvent start) {
    if (database.longs(Sql.of("select last_id from key_rebuild")).isEmpty()) {
      return;
    }
    Log.info("Rebuilding the sort keys and the search index. The server starts when that is done.");
    boolean more = true;
    while (more) {
      more = Transactions.retrying(5, this::rebuildNextBatch);
    }
    database.execute(Sql.of("analyze (skip_locked) book, book_search, search_word"));
  }

  /** Returns false once nothing is left to do. */
  private boolean rebuildNextBatch() {
    List<Long> progress = database.longs(Sql.of("select last_id from key_rebuild for update"));
    if (progress.isEmpty()) {
      return false;
    }
    List<Long> next =
        database.longs(
            Sql.of(
                "select id from book where id > ? order by id limit " + BOOKS_AT_ONCE,
                progress.get(0)));
    if (next.isEmpty()) {
      database.execute(Sql.of("delete from key_rebuild"));
      return false;
    }
    for (List<Long> ids : sizes.batches(next, List.of(BookRows.sizeOf(Batches.WANTED_ID)))) {
      List<Book> books =
          rows.whole(Sql.of("id = any(?)", Sql.ids(ids)), BookRows.Lock.AGAINST_EDITS);
      table.updateKeys(books.stream().filter(Book::renewKeys).toList());
      index.refreshAll(books);
    }
    database.execute(Sql.of("update key_rebuild set last_id = ?", next.get(next.size() - 1)));
    return true;
  }
}
