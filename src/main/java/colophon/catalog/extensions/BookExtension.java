package colophon.catalog.extensions;

import colophon.catalog.books.Book;
import colophon.catalog.store.Cause;
import colophon.catalog.store.StoredBook;
import colophon.platform.sql.Sql;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets another feature keep data of its own about books. Every bean of this type takes part in
 * merges, deletions and exports, so the catalogue needs to know none of them. The methods that
 * change data run in the transaction of the change, with the books locked.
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
   * The feature's tables. Their rows follow their book through the trash, merges and the undoing of
   * both.
   */
  default List<DependentTable> tables() {
    return List.of();
  }

  /**
   * Why any of these books must not be deleted, by its id. A reason continues the sentence "The
   * book cannot be deleted, because".
   */
  default Map<Long, String> reasonsToKeep(List<Long> bookIds) {
    return Map.of();
  }

  /**
   * Those of the books that this feature still needs, so that undoing an import leaves them.
   *
   * @param undoneImportId what this import added does not count, because the undo removes it
   */
  default Collection<Long> inUse(List<Long> bookIds, long undoneImportId) {
    return List.of();
  }

  /** Runs before books go to the trash. */
  default void beforeDelete(List<StoredBook> books, Cause cause) {}

  /** Runs when books exist again, before their rows come back from the trash. */
  default void beforeRestore(List<Long> bookIds, Cause cause) {}

  /** Runs after the duplicate's rows have moved to the survivor. */
  default void afterMerge(long duplicateId, long survivorId) {}

  /** Runs before the duplicate gets its rows back. */
  default void beforeUnmerge(long duplicateId, long survivorId) {}

  /** Runs after the duplicate has got its rows back. */
  default void afterUnmerge(long duplicateId, long survivorId) {}

  /** Discards any other data about these books, which can no longer be restored. */
  default void afterPurge(List<Long> bookIds) {}

  default List<ExportColumn> exportColumns() {
    return List.of();
  }

  /**
   * How many bytes the export's columns read for a book, if that can be many. See {@link
   * RowSizes#of}.
   */
  default List<Sql> exportSizes(Sql bookId) {
    return List.of();
  }
}
