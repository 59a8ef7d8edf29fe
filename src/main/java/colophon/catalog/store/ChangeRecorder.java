package colophon.catalog.store;

import colophon.platform.sql.Sql;
import java.util.List;

/** A bean that keeps a record of every change of a book, such as the history. */
public interface ChangeRecorder {

  /** The store sends these statements together with its own, which saves a round trip. */
  List<Sql> record(List<SavedBook> books, Cause cause);

  /** These statements run while the books still exist. */
  default List<Sql> recordDeletion(List<Long> bookIds, Cause cause) {
    return List.of();
  }
}
