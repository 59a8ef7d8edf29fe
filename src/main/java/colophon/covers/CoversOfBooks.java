package colophon.covers;

import colophon.catalog.extensions.BookExtension;
import colophon.catalog.extensions.DependentTable;
import colophon.catalog.extensions.SetAside;
import colophon.history.HistorySettings;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.threads.Chore;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;

/** Makes covers follow their book through merges and the trash, and forgets old ones. */
@Singleton
class CoversOfBooks implements BookExtension, Chore {

  private static final DependentTable TABLE = DependentTable.named("cover_change").stayingInPlace();

  private final Database database;
  private final Images images;
  private final HistorySettings history;

  CoversOfBooks(Database database, Images images, HistorySettings history) {
    this.database = database;
    this.images = images;
    this.history = history;
  }

  @Override
  public List<DependentTable> tables() {
    return List.of(TABLE);
  }

  @Override
  public Collection<Long> inUse(List<Long> bookIds, long undoneImportId) {
    return database.longs(
        Sql.of(
            "select distinct book_id from cover_change where book_id = any(?)", Sql.ids(bookIds)));
  }

  /**
   * The survivor keeps its cover, and takes the duplicate's if it has none. The rows of both books
   * are now mixed, so the row of that cover is repeated unless it is the last.
   */
  @Override
  public void afterMerge(long duplicateId, long survivorId) {
    database.execute(
        Sql.of(
            """
            with last_of_each as (
              select distinct on (was_moved) * from (
                select *, id in (?) as was_moved from cover_change where book_id = ?) mixed
              order by was_moved, id desc)
            insert into cover_change (book_id, large, small, at, copy_of)
            select book_id, large, small, at, coalesce(copy_of, id)
            from (select * from last_of_each where large is not null order by was_moved limit 1) kept
            where id < (select max(id) from last_of_each)
            """,
            SetAside.idsMovedFrom(TABLE, duplicateId),
            survivorId));
  }

  /** A repeated row goes once its original belongs to another book. */
  @Override
  public void afterUnmerge(long duplicateId, long survivorId) {
    database.execute(
        Sql.of(
            """
            delete from cover_change repeated using cover_change original
            where repeated.book_id = ? and original.id = repeated.copy_of and original.book_id <> repeated.book_id
            """,
            survivorId));
  }

  @Override
  public void afterPurge(List<Long> bookIds) {
    database.execute(Sql.of("delete from cover_change where book_id = any(?)", Sql.ids(bookIds)));
  }

  /** A replaced cover is kept as long as the history, and while undoing a merge may need it. */
  @Override
  public void removeExpired() {
    database.execute(
        Sql.of(
            """
            delete from cover_change old
            where exists (select from cover_change later
                          where later.book_id = old.book_id and later.id > old.id and later.copy_of is null and later.at < ?)
              and not exists (select from book_merge where survivor_id = old.book_id)
            """,
            Instant.now().minus(history.retention())));
    images.removeUnused();
  }
}
