package colophon.library.entries;

import colophon.platform.sql.Database;
import colophon.platform.sql.GivenRows;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes one reader's entries of many books at once, and undoes that. To write, the caller holds
 * the books' row locks.
 */
@Singleton
public class ImportedEntries {
  private static final String VALUES =
      "version, status, shelves, owned, current_page, notes, added, reads, listed_at, shelf_keys,"
          + " finished_years";

  /**
   * What a batch of rows would do.
   *
   * @param overfull the books whose entries stay as they are, because they would pass a limit
   * @param basis the id and the version of each stored entry that is changed
   */
  public record Changes(
      long userId, List<LibraryEntry> entries, Set<Long> overfull, Map<Long, Integer> basis) {
    public List<Long> bookIds() {
      return entries.stream().map(entry -> entry.bookId).toList();
    }
  }

  private final Database database;

  ImportedEntries(Database database) {
    this.database = database;
  }

  public Changes changesBy(long userId, Map<Long, EntryValues> rowsByBook) {
    Map<Long, LibraryEntry> known =
        database
            .entities(
                LibraryEntry.class,
                Sql.of(
                    "select * from library_entry where user_id = ? and book_id = any(?)",
                    userId,
                    Sql.ids(rowsByBook.keySet())))
            .stream()
            .collect(Collectors.toMap(entry -> entry.bookId, entry -> entry));
    Changes changes = new Changes(userId, new ArrayList<>(), new HashSet<>(), new HashMap<>());
    rowsByBook.forEach(
        (bookId, row) -> {
          LibraryEntry entry = known.get(bookId);
          EntryValues values = entry == null ? row : entry.values().updatedBy(row);
          if (entry != null && values.equals(entry.values())) {
            return;
          }
          if (!EntryRules.allow(values)) {
            changes.overfull().add(bookId);
            return;
          }
          if (entry != null) {
            changes.basis().put(entry.id, entry.version);
          }
          LibraryEntry changed = entry == null ? LibraryEntry.undated(userId, bookId) : entry;
          changed.replaceValues(values);
          changes.entries().add(changed);
        });
    return changes;
  }

  /** Whether the entries are still those that the changes were worked out from. */
  public boolean isUpToDate(Changes changes) {
    List<Map.Entry<Long, Integer>> present =
        database.rows(
            Sql.of(
                "select id, version from library_entry where user_id = ? and book_id = any(?)",
                changes.userId(),
                Sql.ids(changes.bookIds())),
            row -> Map.entry(row.getLong(1), row.getInt(2)));
    return changes.basis().entrySet().equals(Set.copyOf(present));
  }

  /** The subquery for {@code before} sees the rows as they were when the statement began. */
  public void store(long importJobId, Changes changes) {
    database.execute(
        Sql.of(
            """
            with written as (
                insert into library_entry (user_id, book_id, ?)
                select ?, given.* from ?
                on conflict (book_id, user_id) do update set (?) = (select ? from (select excluded.*) given)
                returning id, version)
            insert into imported_entry
            select ?, id, version, (select to_jsonb(old) from library_entry old where old.id = written.id) from written
            on conflict (job_id, entry_id) do update set version = excluded.version
                where imported_entry.version = excluded.version - 1
            """,
            Sql.of(VALUES),
            changes.userId(),
            GivenRows.of(changes.entries())
                .column("book_id", "bigint", entry -> entry.bookId)
                .column("version", "integer", entry -> entry.version)
                .column("status", "text", entry -> entry.status)
                .column("shelves", "text[]", entry -> entry.shelves)
                .column("owned", "boolean", entry -> entry.owned)
                .column("current_page", "integer", entry -> entry.currentPage)
                .column("notes", "text", entry -> entry.notes)
                .column("added", "text", entry -> entry.added)
                .column("reads", "text[]", entry -> entry.readTexts)
                .column("listed_at", "timestamptz", entry -> entry.listedAt)
                .column("shelf_keys", "text[]", entry -> entry.shelfKeys)
                .column("finished_years", "integer[]", entry -> entry.finishedYears)
                .table(),
            Sql.of(VALUES),
            Sql.of(VALUES),
            importJobId));
  }

  /** A query for the books whose entries the import added or changed. */
  public static Sql booksShelvedBy(long importJobId) {
    return Sql.of(
        "select book_id from imported_entry join library_entry on id = entry_id where job_id = ?",
        importJobId);
  }

  /** Those of the books whose entries the reader has changed since the import. */
  public List<Long> changedSince(long importJobId, List<Long> bookIds) {
    return database.longs(
        Sql.of(
            "? and book_id = any(?) and imported_entry.version <> library_entry.version",
            booksShelvedBy(importJobId),
            Sql.ids(bookIds)));
  }

  /** How many entries {@link #undo} would remove or reset. */
  public int countUndoable(long importJobId, List<Long> bookIds) {
    return database
        .longs(
            Sql.of(
                "? and book_id = any(?) and imported_entry.version = library_entry.version",
                booksShelvedBy(importJobId),
                Sql.ids(bookIds)))
        .size();
  }

  /**
   * Removes or resets the entries of these books that are still as the import left them, and
   * returns their number.
   */
  public int undo(long importJobId, List<Long> bookIds) {
    return database
        .rows(
            Sql.of(
                """
                with undone as (
                    delete from imported_entry imported using library_entry entry
                    where job_id = ? and entry.id = entry_id and entry.version = imported.version and book_id = any(?)
                    returning entry_id, before),
                removed as (delete from library_entry using undone where id = entry_id and before is null),
                reset as (
                    update library_entry set (?) = (select ? from jsonb_populate_record(cast(null as library_entry), before))
                    from undone where id = entry_id and before is not null)
                select count(*) from undone
                """,
                importJobId,
                Sql.ids(bookIds),
                Sql.of(VALUES),
                Sql.of(VALUES)),
            row -> row.getInt(1))
        .get(0);
  }
}
