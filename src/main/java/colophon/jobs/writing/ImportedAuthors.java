package colophon.jobs.writing;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.sql.Transactions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Remembers which authors an import added, so that an undo can remove them. */
@Singleton
public class ImportedAuthors {

  private static final int REMOVED_AT_ONCE = 1_000;

  private final Database database;

  ImportedAuthors(Database database) {
    this.database = database;
  }

  /** Records those of the authors whose rows the current transaction has inserted. */
  public void recordNew(long jobId, Set<Long> authorIds) {
    database.execute(
        Sql.of(
            """
            insert into imported_author select ?, wanted.id from unnest(?) wanted (id)
            where (select xmin from author where id = wanted.id) = cast(pg_current_xact_id() as xid)
            """,
            jobId,
            Sql.ids(authorIds)));
  }

  /** Removes the import's authors that no book credits and nobody has edited or merged into. */
  public void removeUncredited(long jobId) {
    for (List<Long> ids = after(jobId, 0);
        !ids.isEmpty();
        ids = after(jobId, ids.get(ids.size() - 1))) {
      Sql removal =
          Sql.of(
              "delete from author where id = any(?) and version = 1 and not exists (select from"
                  + " credit where author_id = author.id)",
              Sql.ids(ids));
      // An editor may credit one of them at the same moment, and the retry then leaves that one.
      Transactions.retrying(10, () -> database.execute(removal));
    }
  }

  private List<Long> after(long jobId, long authorId) {
    return database.longs(
        Sql.of(
            "select author_id from imported_author where job_id = ? and author_id > ? order by"
                + " author_id limit "
                + REMOVED_AT_ONCE,
            jobId,
            authorId));
  }
}
