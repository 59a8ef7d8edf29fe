package colophon.reviews;

import colophon.catalog.books.BookExtension;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;

/** Makes reviews follow their book through merges and the trash. */
@Singleton
class ReviewsOfBooks implements BookExtension {

  private final Database database;

  ReviewsOfBooks(Database database) {
    this.database = database;
  }

  /** If a user has reviewed both books, only the newer review is kept. */
  @Override
  public void beforeMerge(long duplicateId, long survivorId) {
    Sql both = Sql.ids(List.of(duplicateId, survivorId));
    database.execute(
        Sql.of(
            """
            delete from review older using review newer
            where older.book_id = any(?) and newer.book_id = any(?)
              and newer.user_id = older.user_id and newer.id > older.id
            """,
            both,
            both));
    Review.update("bookId = ?1 where bookId = ?2", survivorId, duplicateId);
  }

  @Override
  public void beforeDelete(long bookId) {
    database.execute(
        Sql.of("insert into deleted_review select * from review where book_id = ?", bookId));
  }

  @Override
  public void afterRestore(long bookId) {
    database.execute(
        Sql.of(
            """
            with restored as (delete from deleted_review where book_id = ? returning *)
            insert into review select * from restored
            """,
            bookId));
  }

  @Override
  public void afterPurge(List<Long> bookIds) {
    database.execute(Sql.of("delete from deleted_review where book_id = any(?)", Sql.ids(bookIds)));
  }

  @Override
  public Collection<Long> inUse(List<Long> bookIds, long undoneImportId) {
    return database.longs(
        Sql.of(
            "select distinct book_id from review where book_id = any(?) and import_job_id is"
                + " distinct from ?",
            Sql.ids(bookIds),
            undoneImportId));
  }
}
