package colophon.catalog.extensions;

import colophon.catalog.extensions.SetAside.Reason;
import colophon.catalog.store.Cause;
import colophon.catalog.store.StoredBook;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes the data of all {@link BookExtension}s follow its books. Call it inside a transaction in
 * which the books are locked.
 */
@Singleton
public class Dependents {

  private final Database database;
  private final SetAside aside;
  private final Instance<BookExtension> extensions;

  /**
   * The extensions are looked up when they are needed, because some of them depend on this class.
   */
  Dependents(Database database, SetAside aside, Instance<BookExtension> extensions) {
    this.database = database;
    this.aside = aside;
    this.extensions = extensions;
  }

  /** See {@link BookExtension#reasonsToKeep}. */
  public Map<Long, String> reasonsToKeep(List<Long> bookIds) {
    Map<Long, String> reasons = new HashMap<>();
    extensions.forEach(extension -> extension.reasonsToKeep(bookIds).forEach(reasons::putIfAbsent));
    return reasons;
  }

  /** See {@link BookExtension#inUse}. */
  public Set<Long> inUse(List<Long> bookIds, long undoneImportId) {
    return extensions.stream()
        .flatMap(extension -> extension.inUse(bookIds, undoneImportId).stream())
        .collect(Collectors.toSet());
  }

  public void moveToTrash(List<StoredBook> books, Cause cause) {
    extensions.forEach(extension -> extension.beforeDelete(books, cause));
    Sql ofBooks =
        Sql.of(
            "live.book_id = any(?)",
            Sql.ids(books.stream().map(stored -> stored.book().id).toList()));
    tables().stream()
        .filter(table -> !table.staysInPlace)
        .forEach(table -> aside.take(table, ofBooks, Reason.TRASHED, Sql.of("live.book_id")));
  }

  public void restore(List<Long> bookIds, Cause cause) {
    extensions.forEach(extension -> extension.beforeRestore(bookIds, cause));
    Sql withRows =
        Sql.of(
            "select distinct book_id from set_aside_row where book_id = any(?)", Sql.ids(bookIds));
    for (long id : database.longs(withRows)) {
      tables().forEach(table -> aside.bringBack(table, Reason.TRASHED, id, Sql.TRUE, id));
    }
  }

  public void purge(List<Long> bookIds) {
    aside.discard(bookIds, Reason.values());
    extensions.forEach(extension -> extension.afterPurge(bookIds));
  }

  public void merge(long duplicateId, long survivorId) {
    for (DependentTable table : tables()) {
      database.execute(
          Sql.of(
              "insert into set_aside_row (book_id, reason, source, row_id) select book_id, ?, ?, id"
                  + " from ? where book_id = ?",
              Reason.MOVED.name(),
              table.name,
              Sql.of(table.name),
              duplicateId));
      if (table.keep != null) {

        aside.take(
            table,
            losers(table, duplicateId, survivorId),
            Reason.DISPLACED,
            Sql.of("?", survivorId));
      }
      database.execute(
          Sql.of(
              "update ? set book_id = ? where book_id = ?",
              Sql.of(table.name),
              survivorId,
              duplicateId));
    }
    extensions.forEach(extension -> extension.afterMerge(duplicateId, survivorId));
  }

  /**
   * The duplicate gets its rows back, and displaced rows of the survivor take the places that
   * become free.
   */
  public void unmerge(long duplicateId, long survivorId) {
    extensions.forEach(extension -> extension.beforeUnmerge(duplicateId, survivorId));
    for (DependentTable table : tables()) {
      Sql moved = SetAside.idsMovedFrom(table, duplicateId);
      database.execute(
          Sql.of(
              "update ? set book_id = ? where book_id = ? and id in (?)",
              Sql.of(table.name),
              duplicateId,
              survivorId,
              moved));
      if (table.keep != null) {
        aside.bringBack(
            table, Reason.DISPLACED, survivorId, Sql.of("aside.row_id in (?)", moved), duplicateId);
        aside.bringBack(table, Reason.DISPLACED, survivorId, Sql.TRUE, survivorId);
      }
    }
    extensions.forEach(extension -> extension.afterUnmerge(duplicateId, survivorId));
  }

  /**
   * Discards what was needed to undo a merge. The displaced rows go with the survivor's last merge.
   */
  public void forgetMerge(long duplicateId, long survivorId, boolean wasLast) {
    database.execute(
        Sql.of(
            """
            delete from set_aside_row where book_id = ? and reason in (?, ?)
              and row_id in (select row_id from set_aside_row where book_id = ? and reason = ?)
            """,
            survivorId,
            Reason.DISPLACED.name(),
            Reason.JOINED.name(),
            duplicateId,
            Reason.MOVED.name()));
    aside.discard(List.of(duplicateId), Reason.MOVED);
    if (wasLast) {
      aside.discard(List.of(survivorId), Reason.DISPLACED, Reason.JOINED);
    }
  }

  /**
   * A condition for the rows of both books that have a rival in the other one, and lose against it.
   */
  private static Sql losers(DependentTable table, long duplicateId, long survivorId) {
    Sql both = Sql.ids(List.of(duplicateId, survivorId));
    return Sql.of(
        "live.book_id = any(?) and exists (select from ? rival where rival.book_id = any(?) and"
            + " rival.book_id <> live.book_id and ? and not (?))",
        both,
        Sql.of(table.name),
        both,
        table.slot.equals("book_id")
            ? Sql.TRUE
            : Sql.of("rival.%1$s = live.%1$s".formatted(table.slot)),
        table.keep == DependentTable.Keep.NEWER
            ? Sql.of("live.id > rival.id")
            : Sql.of("live.book_id = ?", survivorId));
  }

  private List<DependentTable> tables() {
    return extensions.stream().flatMap(extension -> extension.tables().stream()).toList();
  }
}
