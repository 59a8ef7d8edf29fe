package colophon.library;

import colophon.catalog.extensions.BookExtension;
import colophon.catalog.extensions.DependentTable;
import colophon.catalog.extensions.SetAside;
import colophon.library.entries.LibraryEntry;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Makes library entries follow their book through merges and the trash. */
@Singleton
class EntriesOfBooks implements BookExtension {
  private static final DependentTable ENTRIES =
      DependentTable.named("library_entry")
          .ownedByUser()
          .onePer("user_id", DependentTable.Keep.SURVIVORS)
          .with("imported_entry", "entry_id");

  /** An entry can have over 100 KB. */
  private static final int READERS_AT_ONCE = 30;

  /**
   * The two entries of one reader, as they were before a merge, and the survivor's as it is now.
   */
  private interface Join {
    void apply(LibraryEntry own, LibraryEntry ofDuplicate, LibraryEntry now);
  }

  private final Database database;

  EntriesOfBooks(Database database) {
    this.database = database;
  }

  @Override
  public List<DependentTable> tables() {
    return List.of(ENTRIES);
  }

  /** A reader who has both books keeps one entry, which may then be over the limits. */
  @Override
  public void afterMerge(long duplicateId, long survivorId) {
    Sql ofDuplicate =
        Sql.of(
            "select * from (?) displaced where id in (?)",
            SetAside.rows(ENTRIES, SetAside.Reason.DISPLACED, survivorId),
            SetAside.idsMovedFrom(ENTRIES, duplicateId));
    forEachJoin(
        duplicateId,
        survivorId,
        ofDuplicate,
        (own, other, now) -> now.replaceValues(own.values().mergedWith(other.values())));
  }

  @Override
  public void afterUnmerge(long duplicateId, long survivorId) {
    Sql ofDuplicate = Sql.of("select * from library_entry where book_id = ?", duplicateId);
    forEachJoin(
        duplicateId, survivorId, ofDuplicate, (own, other, now) -> now.takeBackMerge(own, other));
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

  private void forEachJoin(long duplicateId, long survivorId, Sql entriesOfDuplicate, Join join) {
    Sql prevailed = SetAside.rows(ENTRIES, SetAside.Reason.PREVAILED, duplicateId);
    List<Long> readers = database.longs(Sql.of("select user_id from (?) entry", prevailed));
    for (int from = 0; from < readers.size(); from += READERS_AT_ONCE) {
      List<Long> some = readers.subList(from, Math.min(readers.size(), from + READERS_AT_ONCE));
      Map<Long, LibraryEntry> own = byReader(prevailed, some);
      Map<Long, LibraryEntry> other = byReader(entriesOfDuplicate, some);
      List<LibraryEntry> entries =
          LibraryEntry.list("bookId = ?1 and userId in ?2", survivorId, some);
      for (LibraryEntry now : entries) {
        LibraryEntry before = own.get(now.userId);
        LibraryEntry ofDuplicate = other.get(now.userId);
        if (before != null && ofDuplicate != null && before.id.equals(now.id)) {
          join.apply(before, ofDuplicate, now);
        }
      }
      LibraryEntry.flush();
      entries.forEach(LibraryEntry.getEntityManager()::detach);
    }
  }

  private Map<Long, LibraryEntry> byReader(Sql entries, List<Long> readers) {
    return database
        .entities(
            LibraryEntry.class,
            Sql.of("select * from (?) entry where user_id = any(?)", entries, Sql.ids(readers)))
        .stream()
        .collect(Collectors.toMap(entry -> entry.userId, entry -> entry));
  }
}
