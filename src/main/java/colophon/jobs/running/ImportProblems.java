package colophon.jobs.running;

import colophon.formats.files.ImportProblem;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.paging.Page;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;

/** Reads and writes the problem lines of jobs. */
@Singleton
public class ImportProblems {
  private final Database database;

  ImportProblems(Database database) {
    this.database = database;
  }

  /**
   * Returns a page of problems in the order of the file. Problems that were stored after the job
   * was read are left out, so that the list agrees with its {@code problemCount}.
   */
  public List<ImportProblem> of(ImportJob job, Page page) {
    if (job.detailsHidden()) {
      return List.of();
    }
    int lastPosition = (int) Math.min(job.problemCount(), (long) page.offset() + page.limit());
    return StoredProblem.<StoredProblem>list(
            "id.jobId = ?1 and id.position > ?2 and id.position <= ?3 order by id.position",
            Ids.parse(job.id()),
            page.offset(),
            lastPosition)
        .stream()
        .map(StoredProblem::toImportProblem)
        .toList();
  }

  /** Like {@link #of}, but the problems of rejected rows come before the others. */
  public List<ImportProblem> rejectedFirst(ImportJob job, Page page) {
    return job.detailsHidden()
        ? List.of()
        : database
            .entities(
                StoredProblem.class,
                Sql.of(
                    "select * from import_problem where job_id = ? and position <= ? order by"
                        + " rejected desc, position limit ? offset ?",
                    Ids.parse(job.id()),
                    job.problemCount(),
                    page.limit(),
                    page.offset()))
            .stream()
            .map(StoredProblem::toImportProblem)
            .toList();
  }

  /** Uses SQL to insert all the problems of a batch with one statement. */
  void append(long jobId, long storedBefore, List<ImportProblem> problems) {
    if (problems.isEmpty()) {
      return;
    }
    database.execute(
        Sql.of(
            """
            insert into import_problem (job_id, position, line, column_name, message, rejected, title)
            select ?, ? + place, line, column_name, message, cast(rejected as boolean), title
            from unnest(?, ?, ?, ?, ?) with ordinality p (line, column_name, message, rejected, title, place)
            """,
            jobId,
            storedBefore,
            Sql.ids(problems.stream().map(problem -> (long) problem.line()).toList()),
            Sql.texts(problems.stream().map(ImportProblem::column).toList()),
            Sql.texts(problems.stream().map(ImportProblem::message).toList()),
            Sql.texts(problems.stream().map(p -> String.valueOf(p.rejected())).toList()),
            Sql.texts(problems.stream().map(ImportProblem::title).toList())));
  }
}
