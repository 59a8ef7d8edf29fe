package colophon.jobs.running;

import colophon.catalog.store.BookChange;
import colophon.history.HistorySettings;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.paging.Page;
import colophon.platform.events.ChangeKind;
import colophon.platform.sql.BulkInsert;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.threads.Chore;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Stores and lists what jobs do to each book. */
@Singleton
public class JobChanges implements Chore {

  /** Listing every book of a very large import would double what it writes. */
  public static final int MAX_LISTED = 20_000;

  private record Listed(int position, BookDifference difference) {}

  private final Database database;
  private final BulkInsert copy;
  private final HistorySettings history;

  JobChanges(Database database, BulkInsert copy, HistorySettings history) {
    this.database = database;
    this.copy = copy;
    this.history = history;
  }

  /** A page of the changes, in the order of their batches and lines. */
  public List<JobChange> of(ImportJob job, @Nullable ChangeKind kind, Page page) {
    if (job.detailsHidden()) {
      return List.of();
    }
    return database.rows(
        Sql.of(
            "select * from job_change where job_id = ? and ? order by position limit ? offset ?",
            Ids.parse(job.id()),
            kind == null ? Sql.TRUE : Sql.of("kind = ?", kind.name()),
            page.limit(),
            page.offset()),
        row -> listed(row).difference().shown());
  }

  /** Call it with the job locked. A book that several batches change is listed and counted once. */
  void add(StoredJob job, List<BookDifference> differences) {
    Map<Long, Listed> earlier =
        takeListed(
            job,
            differences.stream()
                .filter(BookDifference::isRepeat)
                .map(one -> one.change().bookId())
                .toList());
    Map<String, Integer> counts = job.fieldCounts();
    List<Listed> rows = new ArrayList<>();
    for (BookDifference difference : differences) {
      Listed first = earlier.get(difference.change().bookId());
      BookDifference whole = first == null ? difference : first.difference().followedBy(difference);
      whole.countedFields().stream()
          .filter(field -> first == null || !first.difference().countedFields().contains(field))
          .forEach(field -> counts.merge(field, 1, Integer::sum));
      int position = first == null ? ++job.changeCount : first.position();
      if (position <= MAX_LISTED) {
        rows.add(new Listed(position, whole));
      }
    }
    job.replaceFieldCounts(counts);
    copy.into(
        "job_change (job_id, position, line, kind, book_id, title, currency, fields, old_values,"
            + " new_values)",
        rows,
        row -> columnsOf(job, row));
  }

  @Override
  public void removeExpired() {
    Instant now = Instant.now();
    List<Long> expired =
        database.longs(
            Sql.of(
                """
                select id from import_job job
                where (started_at < ? or dry_run and started_at < ?) and exists (select from job_change where job_id = job.id)
                """,
                now.minus(history.retention()),
                now.minus(ImportJobs.PREVIEW_LIFETIME)));
    expired.forEach(id -> database.execute(Sql.of("delete from job_change where job_id = ?", id)));
  }

  private Map<Long, Listed> takeListed(StoredJob job, List<Long> bookIds) {
    return bookIds.isEmpty()
        ? Map.of()
        : database
            .rows(
                Sql.of(
                    "delete from job_change where job_id = ? and book_id = any(?) returning *",
                    job.id,
                    Sql.ids(bookIds)),
                JobChanges::listed)
            .stream()
            .collect(Collectors.toMap(row -> row.difference().change().bookId(), row -> row));
  }

  private static List<@Nullable Object> columnsOf(StoredJob job, Listed row) {
    BookDifference difference = row.difference();
    BookChange change = difference.change();
    List<String> fields = List.copyOf(change.after().keySet());
    return Arrays.asList(
        job.id,
        row.position(),
        difference.line() == 0 ? null : difference.line(),
        difference.kind(),
        change.bookId() == Ids.UNKNOWN ? null : change.bookId(),
        difference.title(),
        difference.currency(),
        Sql.arrayLiteral(fields),
        Sql.arrayLiteral(fields.stream().map(change.before()::get).toList()),
        Sql.arrayLiteral(fields.stream().map(change.after()::get).toList()));
  }

  private static Listed listed(ResultSet row) throws SQLException {
    return new Listed(
        row.getInt("position"),
        new BookDifference(
            row.getInt("line"),
            ChangeKind.valueOf(row.getString("kind")),
            row.getString("title"),
            row.getString("currency"),
            BookChange.read(row, 0),
            false));
  }
}
