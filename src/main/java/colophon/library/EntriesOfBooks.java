package colophon.library;

import colophon.catalog.books.BookExtension;
import colophon.library.entries.LibraryEntry;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;

/** Makes library entries follow their book through merges and the trash. */
@Singleton
class EntriesOfBooks implements BookExtension {
  private final Database database;

  EntriesOfBooks(Database database) {
    this.database = database;
  }

  /** A reader who has both books keeps one entry, which may then be over the limits. */
  @Override
  public void beforeMerge(long duplicateId, long survivorId) {
    List<LibraryEntry> both =
        LibraryEntry.list(
            """
            bookId in (?1, ?2) and userId in (select userId from LibraryEntry where bookId = ?1)
                and userId in (select userId from LibraryEntry where bookId = ?2)
            order by userId, case when bookId = ?2 then 0 else 1 end
            """,
            duplicateId,
            survivorId);
    for (int index = 0; index < both.size(); index += 2) {
      LibraryEntry kept = both.get(index);
      LibraryEntry duplicate = both.get(index + 1);
      kept.replaceValues(kept.values().mergedWith(duplicate.values()));
      duplicate.delete();
    }
    LibraryEntry.flush();
    LibraryEntry.update("bookId = ?1 where bookId = ?2", survivorId, duplicateId);
  }

  @Override
  public void beforeDelete(long bookId) {
    database.execute(
        Sql.of(
            "insert into deleted_library_entry select * from library_entry where book_id = ?",
            bookId));
  }

  @Override
  public void afterRestore(long bookId) {
    database.execute(
        Sql.of(
            """
            with restored as (delete from deleted_library_entry where book_id = ? returning *)
            insert into library_entry select * from restored
            """,
            bookId));
  }

  @Override
  public void afterPurge(List<Long> bookIds) {
    database.execute(
        Sql.of("delete from deleted_library_entry where book_id = any(?)", Sql.ids(bookIds)));
  }

  @Override
  public Collection<Long> inUse(List<Long> bookIds, long undoneImportId) {
    return database.longs(
        Sql.of(
            """
            select distinct book_id from library_entry entry where book_id = any(?) and not exists (
                select from imported_entry imported
                where job_id = ? and entry_id = entry.id and imported.version = entry.version and before is null)
            """,
            Sql.ids(bookIds),
            undoneImportId));
  }
}
