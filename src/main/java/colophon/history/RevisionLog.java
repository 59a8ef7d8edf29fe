package colophon.history;

import colophon.accounts.users.Caller;
import colophon.catalog.extensions.BookExtension;
import colophon.catalog.store.BookChange;
import colophon.catalog.store.Cause;
import colophon.catalog.store.ChangeRecorder;
import colophon.catalog.store.SavedBook;
import colophon.platform.sql.Database;
import colophon.platform.sql.GivenRows;
import colophon.platform.sql.Sql;
import colophon.platform.threads.Chore;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** Records every change of a book as a revision, and removes revisions when they expire. */
@Singleton
class RevisionLog implements ChangeRecorder, BookExtension, Chore {

  private static final int PURGED_AT_ONCE = 10_000;

  private final Database database;
  private final Caller caller;
  private final HistorySettings settings;

  RevisionLog(Database database, Caller caller, HistorySettings settings) {
    this.database = database;
    this.caller = caller;
    this.settings = settings;
  }

  /**
   * A version that altered nothing is recorded too, because a gap means that a revision has
   * expired.
   */
  @Override
  public List<Sql> record(List<SavedBook> books, Cause cause) {
    List<BookChange> changes = books.stream().map(SavedBook::change).toList();
    Cause.Job job = cause.job();
    Cause.Merge merge = cause.merge();
    return List.of(
        Sql.of(
            """
            insert into revision (book_id, version, fields, old_values, new_values,
                                  user_id, import_job_id, undone_job_id, reason, occasion, merged_id, left_behind)
            select given.*, cast(? as bigint), cast(? as bigint), cast(? as bigint), cast(? as text), cast(? as text),
                   cast(? as bigint), cast(? as text[])
            from ?
            """,
            job == null ? Long.valueOf(caller.userId()) : job.userId(),
            job == null ? null : job.id(),
            job == null ? null : job.undoneJobId(),
            cause.reason(),
            cause.kind().isOccasion() ? cause.kind().name() : null,
            merge == null ? null : merge.duplicateId(),
            merge == null ? null : Sql.texts(merge.leftBehind().toTexts()),
            GivenRows.of(changes)
                .column("book_id", "bigint", BookChange::bookId)
                .column("version", "integer", BookChange::version)
                .column("fields", "text[]", change -> change.after().keySet())
                .column("old_values", "text[]", change -> change.before().values())
                .column("new_values", "text[]", change -> change.after().values())
                .table()));
  }

  @Override
  public void afterPurge(List<Long> bookIds) {
    database.execute(Sql.of("delete from revision where book_id = any(?)", Sql.ids(bookIds)));
  }

  @Override
  public void removeExpired() {
    Sql oldest =
        Sql.of(
            "select ctid from revision where at < ? limit " + PURGED_AT_ONCE,
            Instant.now().minus(settings.retention()));
    int removed;
    do {
      removed = database.execute(Sql.of("delete from revision where ctid = any(array(?))", oldest));
    } while (removed == PURGED_AT_ONCE);
  }
}
