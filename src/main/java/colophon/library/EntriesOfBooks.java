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
import java.util.function.Consumer;

/** Makes library entries follow their book through merges and the trash. */
@Singleton
class EntriesOfBooks implements BookExtension {
  private static final DependentTable ENTRIES =
      DependentTable.named("library_entry")
          .ownedByUser()
          .onePer("user_id", DependentTable.Keep.SURVIVORS)
          .with("imported_entry", "entry_id");

  private final Database database;
  private final SetAside aside;

  EntriesOfBooks(Database database, SetAside aside) {
    this.database = database;
    this.aside = aside;
  }

  @Override
  public List<DependentTable> tables() {
    return List.of(ENTRIES);
  }

  /** A reader who has both books keeps one entry, which may then be over the limits. */
  @Override
  public void afterMerge(long duplicateId, long survivorId) {
    joinDisplaced(survivorId);
  }

  /**
   * Takes all joins out of the entries of the duplicate's readers, newest first. Those of other
   * merges are made again afterwards, so merges can be undone in any order.
   */
  @Override
  public void beforeUnmerge(long duplicateId, long survivorId) {
    Sql joined = SetAside.rows(ENTRIES, SetAside.Reason.JOINED, survivorId);
    List<Long> readers =
        database.longs(
            Sql.of(
                "select distinct user_id from (?) joined where row_id in (?) or id in (?)",
                joined,
                SetAside.idsMovedFrom(ENTRIES, duplicateId),
                SetAside.idsMovedFrom(ENTRIES, duplicateId)));
    for (long reader : readers) {
      for (long displacedId :
          database.longs(
              Sql.of(
                  "select row_id from (?) joined where user_id = ? order by place desc",
                  joined,
                  reader))) {
        LibraryEntry before = setAside(SetAside.Reason.JOINED, survivorId, displacedId);
        change(
            survivorId,
            reader,
            entry -> {
              if (entry.id.equals(before.id)) {
                entry.takeBackMerge(
                    before, setAside(SetAside.Reason.DISPLACED, survivorId, displacedId));
              }
            });
      }
      aside.discardOf(reader, survivorId, SetAside.Reason.JOINED);
    }
  }

  @Override
  public void afterUnmerge(long duplicateId, long survivorId) {
    joinDisplaced(survivorId);
  }

  /** A reader who removes an entry also removes those that merges have joined into it. */
  void remove(LibraryEntry entry) {
    aside.discardOf(entry.userId, entry.bookId, SetAside.Reason.DISPLACED, SetAside.Reason.JOINED);
    entry.delete();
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

  private void joinDisplaced(long bookId) {
    List<Long> waiting =
        database.longs(
            Sql.of(
                "select row_id from (?) displaced where row_id not in (select row_id from (?)"
                    + " joined) order by place",
                SetAside.rows(ENTRIES, SetAside.Reason.DISPLACED, bookId),
                SetAside.rows(ENTRIES, SetAside.Reason.JOINED, bookId)));
    for (long id : waiting) {
      LibraryEntry displaced = setAside(SetAside.Reason.DISPLACED, bookId, id);
      change(
          bookId,
          displaced.userId,
          entry -> {
            aside.noteJoin(ENTRIES, entry.id, id);
            entry.replaceValues(entry.values().mergedWith(displaced.values()));
          });
    }
  }

  /** An entry can have over 100 KB, so the session keeps none. */
  private static void change(long bookId, long userId, Consumer<LibraryEntry> change) {
    LibraryEntry entry =
        LibraryEntry.find("bookId = ?1 and userId = ?2", bookId, userId).firstResult();
    if (entry != null) {
      change.accept(entry);
      LibraryEntry.flush();
      LibraryEntry.getEntityManager().detach(entry);
    }
  }

  private LibraryEntry setAside(SetAside.Reason reason, long bookId, long rowId) {
    return database
        .entities(
            LibraryEntry.class,
            Sql.of("? and row_id = ?", SetAside.rows(ENTRIES, reason, bookId), rowId))
        .get(0);
  }
}
