package colophon.catalog.books;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets another feature keep data of its own about books. Every bean of this type takes part in
 * merges, deletions and exports, so the catalogue needs to know none of them.
 */
public interface BookExtension {

  /**
   * A further column of the export.
   *
   * @param values gives one value for each book of a page: text, a whole number, a list of texts or
   *     null
   */
  record ExportColumn(String header, Function<List<Book>, List<@Nullable Object>> values) {}

  /**
   * Moves the duplicate's data to the survivor. It runs in the merge's transaction, with both books
   * locked.
   */
  default void beforeMerge(long duplicateId, long survivorId) {}

  /**
   * Runs in the deletion's transaction, with the book locked. The book may be restored later, so
   * set its data aside here.
   */
  default void beforeDelete(long bookId) {}

  /** Brings back what {@link #beforeDelete} set aside. The book exists again. */
  default void afterRestore(long bookId) {}

  /** Discards all data about these books, which can no longer be restored. */
  default void afterPurge(List<Long> bookIds) {}

  /**
   * Those of the books that this feature still needs, so that undoing an import leaves them.
   *
   * @param undoneImportId what this import added does not count, because the undo removes it
   */
  default Collection<Long> inUse(List<Long> bookIds, long undoneImportId) {

    return List.of();
  }

  default List<ExportColumn> exportColumns() {
    return List.of();
  }
}
