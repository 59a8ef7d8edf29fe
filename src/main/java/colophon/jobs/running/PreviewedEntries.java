package colophon.jobs.running;

import colophon.platform.api.nodes.Ids;
import colophon.platform.api.paging.Page;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.threads.Chore;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The books whose library entries a dry run would add or change. */
@Singleton
public class PreviewedEntries implements Chore {

  private final Database database;

  PreviewedEntries(Database database) {
    this.database = database;
  }

  /** Takes the line of each book, by its id. */
  public void add(long jobId, long userId, Map<Long, Long> lines) {
    database.execute(
        Sql.of(
            "insert into previewed_entry (job_id, user_id, book_id, line) select ?, ?, * from"
                + " unnest(?, ?) on conflict do nothing",
            jobId,
            userId,
            Sql.ids(lines.keySet()),
            Sql.ids(lines.values())));
  }

  public List<Long> bookIdsOf(ImportJob job, Page page) {
    return job.detailsHidden()
        ? List.of()
        : database.longs(
            Sql.of(
                "select book_id from previewed_entry where job_id = ? order by line limit ? offset"
                    + " ?",
                Ids.parse(job.id()),
                page.limit(),
                page.offset()));
  }

  @Override
  public void removeExpired() {
    database.execute(
        Sql.of(
            "delete from previewed_entry using import_job job where job.id = job_id and started_at"
                + " < ?",
            Instant.now().minus(ImportJobs.PREVIEW_LIFETIME)));
  }
}
