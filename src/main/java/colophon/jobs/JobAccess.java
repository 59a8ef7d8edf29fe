package colophon.jobs;

import colophon.accounts.users.Caller;
import colophon.jobs.running.ImportJob;
import colophon.jobs.running.ImportJobs;
import colophon.jobs.running.JobOwner;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.paging.Page;
import colophon.platform.callers.Roles;
import colophon.platform.errors.ClientException;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may see a job. A reader's job is for that reader alone, and every other job is for
 * all editors.
 */
@Singleton
public class JobAccess {
  private final ImportJobs jobs;
  private final Caller caller;

  JobAccess(ImportJobs jobs, Caller caller) {
    this.jobs = jobs;
    this.caller = caller;
  }

  public JobOwner caller() {
    return new JobOwner(caller.userId(), !caller.has(Roles.EDITOR));
  }

  /**
   * A job that the caller may not see gets the same answer as an unknown id: empty for an editor,
   * and a refusal for a reader.
   */
  public Optional<ImportJob> find(String id) {
    boolean isEditor = caller.has(Roles.EDITOR);
    Optional<ImportJob> visible =
        jobs.find(Ids.parse(id), caller.userId())
            .filter(job -> job.byReader() ? job.userId() == caller.userId() : isEditor);
    if (visible.isEmpty() && !isEditor) {
      throw ClientException.refused(
          !caller.has(Roles.READER), "the role EDITOR, unless the job is your own");
    }
    return visible;
  }

  /** For jobs that the caller has reached through a job or a revision that they may see. */
  List<@Nullable ImportJob> findRelated(List<Long> ids) {
    return jobs.findAll(ids, caller.userId());
  }

  long viewerId() {
    return caller.userId();
  }

  List<ImportJob> newestFirst(@Nullable Boolean dryRun, Page page) {
    return jobs.newestFirst(caller.userId(), caller.has(Roles.EDITOR), dryRun, page);
  }
}
