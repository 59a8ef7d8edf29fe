package colophon.reviews;

import colophon.catalog.extensions.BookExtension;
import colophon.catalog.extensions.DependentTable;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;

/** Makes reviews follow their book through merges and the trash. */
@Singleton
class ReviewsOfBooks implements BookExtension {

  private final Database database;

  ReviewsOfBooks(Database database) {
    this.database = database;
  }

  @Override
  public List<DependentTable> tables() {
    return List.of(
        DependentTable.named("review").signedByUser().onePer("user_id", DependentTable.Keep.NEWER));
  }

  @Override
  public Collection<Long> inUse(List<Long> bookIds, long undoneImportId) {
    return database.longs(
        Sql.of(
            "select distinct book_id from review where book_id = any(?) and import_job_id is"
                + " distinct from ?",
            Sql.ids(bookIds),
            undoneImportId));
  }
}
