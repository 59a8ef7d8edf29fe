package colophon.transfer.jobs;

import colophon.sql.Database;
import colophon.sql.Sql;
import colophon.transfer.jobs.Tally.Outcome;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Reads and writes jobs. One that has ended never changes again. */
@Singleton
public class ImportJobs {
  /** How often a server says that it still has its jobs. */
  public static final int HEARTBEAT_SECONDS = 3;

  public static final String SERVER_STOPPED =
      "The server stopped during the import. Import the file again to complete it.";

  private static final int SECONDS_UNTIL_ABANDONED = 15;

  private final Database database;
  private final ImportProblems problems;

  ImportJobs(Database database, ImportProblems problems) {
    this.database = database;
    this.problems = problems;
  }

  public long create() {
    return database.longs(Sql.of("insert into import_job default values returning id")).get(0);
  }

  /** Whoever first looks at a job whose server is gone ends it, so no node needs to keep watch. */
  public Optional<ImportJob> find(long id) {
    fail(
        Sql.of(
            "id = ? and alive_at < now() - make_interval(secs => ?)", id, SECONDS_UNTIL_ABANDONED),
        SERVER_STOPPED);
    return database
        .rows(Sql.of("select * from import_job where id = ?", id), ImportJobs::read)
        .stream()
        .findFirst();
  }

  public void keepAlive(Collection<Long> ids) {
    update(Sql.of("alive_at = now()"), Sql.of("id = any(?)", Sql.ids(ids)));
  }

  public void describe(long id, int totalRows, List<String> ignoredColumns) {
    update(
        Sql.of("total_rows = ?, ignored_columns = ?", totalRows, Sql.texts(ignoredColumns)),
        Sql.of("id = ?", id));
  }

  /** Call it in the batch's transaction, which it undoes if the job was ended meanwhile. */
  public void add(long id, Tally tally) {
    List<ImportProblem> found = tally.problems();
    List<Long> problemCount =
        database.longs(
            Sql.of(
                """
                update import_job set created = created + ?, updated = updated + ?,
                  unchanged = unchanged + ?, rejected = rejected + ?,
                  problem_count = problem_count + ?
                where id = ? and status = 'RUNNING' returning problem_count
                """,
                tally.count(Outcome.CREATED),
                tally.count(Outcome.UPDATED),
                tally.count(Outcome.UNCHANGED),
                tally.count(Outcome.REJECTED),
                found.size(),
                id));
    if (problemCount.isEmpty()) {
      throw new IllegalStateException("Import " + id + " was ended while it ran");
    }
    problems.append(id, problemCount.get(0) - found.size(), found);
  }

  public void finish(long id) {
    update(Sql.of("status = 'DONE'"), Sql.of("id = ?", id));
  }

  public void fail(long id, String error) {
    fail(Sql.of("id = ?", id), error);
  }

  private void fail(Sql which, String error) {
    update(Sql.of("status = 'FAILED', error = ?", error), which);
  }

  private void update(Sql changes, Sql which) {
    database.execute(
        Sql.of("update import_job set ? where status = 'RUNNING' and ?", changes, which));
  }

  private static ImportJob read(ResultSet row) throws SQLException {
    ImportStatus status = ImportStatus.valueOf(row.getString("status"));
    int created = row.getInt("created");
    int updated = row.getInt("updated");
    int unchanged = row.getInt("unchanged");
    int rejected = row.getInt("rejected");
    int rows = created + updated + unchanged + rejected;
    return new ImportJob(
        row.getString("id"),
        status,
        row.getString("error"),
        status == ImportStatus.DONE ? 1 : (double) rows / Math.max(1, row.getInt("total_rows")),
        rows,
        created,
        updated,
        unchanged,
        rejected,
        List.of((String[]) row.getArray("ignored_columns").getArray()),
        row.getInt("problem_count"));
  }
}
