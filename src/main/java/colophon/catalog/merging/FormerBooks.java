package colophon.catalog.merging;

import colophon.catalog.extensions.BookExtension;
import colophon.catalog.extensions.DependentTable;
import colophon.catalog.fields.BookSnapshot;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;

/** Keeps each book's {@link FormerBook}s in step with its merges. */
@Singleton
class FormerBooks implements BookExtension {

  private final Database database;

  FormerBooks(Database database) {
    this.database = database;
  }

  @Override
  public List<DependentTable> tables() {
    return List.of(DependentTable.named("former_book"));
  }

  /** Release 1.1.0 left the rows of a book in the trash where they were. */
  @Override
  public void afterPurge(List<Long> bookIds) {
    FormerBook.delete("bookId in ?1", bookIds);
  }

  void add(BookMerge merge) {
    for (List<String> values : List.of(merge.survivorBefore, merge.duplicate)) {
      FormerBook.of(BookSnapshot.fromTexts(values), merge.duplicateId, merge.survivorId).persist();
    }
    noteValues(merge.survivorId, BookSnapshot.fromTexts(merge.survivorAfter));
  }

  void remove(BookMerge merge, BookSnapshot survivor, BookSnapshot duplicate) {
    FormerBook.delete("bookId = ?1 and mergedId = ?2", merge.survivorId, merge.duplicateId);
    noteValues(merge.survivorId, survivor);
    noteValues(merge.duplicateId, duplicate);
  }

  private void noteValues(long bookId, BookSnapshot values) {
    database.execute(
        Sql.of(
            "update former_book set values_after = ? where book_id = ?",
            Sql.texts(values.toTexts()),
            bookId));
  }
}
