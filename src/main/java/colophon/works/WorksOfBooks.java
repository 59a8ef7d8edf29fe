package colophon.works;

import colophon.catalog.books.Book;
import colophon.catalog.extensions.BookExtension;
import colophon.catalog.extensions.DependentTable;
import colophon.catalog.store.Cause;
import colophon.catalog.store.StoredBook;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes links and decisions follow their book through merges, the trash and exports. */
@Singleton
@Priority(-1) // Its column is the last of an export.
class WorksOfBooks implements BookExtension {

  private final Database database;
  private final Grouping grouping;
  private final EditionLinks links;
  private final Works works;

  WorksOfBooks(Database database, Grouping grouping, EditionLinks links, Works works) {
    this.database = database;
    this.grouping = grouping;
    this.links = links;
    this.works = works;
  }

  @Override
  public List<DependentTable> tables() {
    return List.of(
        DependentTable.named("edition_link").stayingInPlace(),
        DependentTable.named("distinct_mark").stayingInPlace());
  }

  /** The books that an editor has linked. */
  @Override
  public Collection<Long> inUse(List<Long> bookIds, long undoneImportId) {
    return database.longs(
        Sql.of(
            "select distinct book_id from edition_link join edition using (book_id) where book_id ="
                + " any(?) and key is not null and import_job_id is null",
            Sql.ids(bookIds)));
  }

  @Override
  public void beforeDelete(List<StoredBook> books, Cause cause) {
    announceOtherEditions(books.stream().map(stored -> stored.book().id).toList());
  }

  @Override
  public void beforeRestore(List<Long> bookIds, Cause cause) {
    announceOtherEditions(bookIds);
  }

  @Override
  public void afterMerge(long duplicateId, long survivorId) {
    regroupIfLinked(List.of(duplicateId, survivorId));
  }

  @Override
  public void afterUnmerge(long duplicateId, long survivorId) {
    links.giveBack(duplicateId, survivorId);
    regroupIfLinked(List.of(duplicateId, survivorId));
  }

  @Override
  public void afterPurge(List<Long> bookIds) {
    links.remove(bookIds);
    database.execute(Sql.of("delete from distinct_mark where book_id = any(?)", Sql.ids(bookIds)));
  }

  @Override
  public List<ExportColumn> exportColumns() {
    return List.of(
        new ExportColumn(
            ImportedLinks.HEADER,
            books ->
                works.ofBooks(Book.ids(books)).stream()
                    .<@Nullable Object>map(work -> work == null ? null : work.id.toString())
                    .toList()));
  }

  private void announceOtherEditions(List<Long> bookIds) {
    Set<Long> others = new HashSet<>(grouping.editionsBeside(bookIds));
    bookIds.forEach(others::remove);
    grouping.announce(others);
  }

  private void regroupIfLinked(List<Long> bookIds) {
    if (!database
        .longs(
            Sql.of("select id from edition_link where book_id = any(?) limit 1", Sql.ids(bookIds)))
        .isEmpty()) {
      grouping.regroup(bookIds);
    }
  }
}
