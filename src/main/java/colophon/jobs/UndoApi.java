package colophon.jobs;

import colophon.accounts.users.User;
import colophon.accounts.users.Users;
import colophon.history.HistorySettings;
import colophon.history.Revision;
import colophon.jobs.running.ImportJob;
import colophon.jobs.running.ImportJobs;
import colophon.jobs.running.ImportStatus;
import colophon.jobs.running.JobOwner;
import colophon.jobs.undo.ImportUndo;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.paging.Page;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.unions.ImportJobResult;
import colophon.platform.callers.Roles;
import jakarta.annotation.security.RolesAllowed;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

/** Lists past imports, and undoes them. */
@GraphQLApi
@RolesAllowed(Roles.READER)
public class UndoApi {

  private final Users users;
  private final JobAccess access;
  private final HistorySettings history;
  private final ImportUndo undo;
  private final ImportJobs stored;

  UndoApi(
      Users users, JobAccess access, HistorySettings history, ImportUndo undo, ImportJobs stored) {
    this.users = users;
    this.access = access;
    this.history = history;
    this.undo = undo;
    this.stored = stored;
  }

  @Query
  @io.smallrye.graphql.api.Nullable
  @Description(
      "A page of imports and undos, newest first. A reader gets their own, and an editor those of"
          + " all editors. Requires the READER role.")
  public List<@NonNull ImportJob> importJobs(
      @Description("Returns only dry runs if true, and only other jobs if false.")
          @Nullable Boolean dryRun,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return access.newestFirst(dryRun, Page.of(limit, offset));
  }

  @Mutation
  @NonNull
  @Description(
      "Starts a job that removes the books that an import added, and puts back the values that it"
          + " replaced. Whatever has been changed or is in use since then stays, item by item, with"
          + " a problem line. The importer's reviews and library entries are undone only if the"
          + " importer asks. Follow the job like an import. It has the same permissions as"
          + " `importJob`.")
  public ImportJobResult undoImport(
      @Id @NonNull @Description("The import or bulk edit to undo.") String id,
      @DefaultValue("false") @Description("Whether the job only reports what it would do.")
          Boolean dryRun) {
    ImportJob undone = access.find(id).orElse(null);
    if (undone == null) {
      return NotFound.of("import", id);
    }
    String obstacle = obstacle(undone);
    if (obstacle != null) {
      return new Conflict(obstacle, null, null);
    }
    // The undo of a reader's import is as private as the import, even if they are an editor by now.
    JobOwner owner = new JobOwner(access.caller().userId(), undone.byReader());
    return access.find(Long.toString(undo.start(undone, dryRun, owner))).orElseThrow();
  }

  @Description("Who started the job. Null if that is not known, or their account is deleted.")
  public List<@Nullable User> user(@Source List<ImportJob> jobs) {
    return users.findAll(jobs.stream().map(ImportJob::userId).toList());
  }

  @Description("The import that this job undoes. Null if it is an import itself.")
  public List<@Nullable ImportJob> undoes(@Source List<ImportJob> jobs) {
    return access.findRelated(jobs.stream().map(ImportJob::undoneJobId).toList());
  }

  @Description(
      "The last job that undid this one, or is undoing it. Dry runs and failed jobs do not count.")
  public List<@Nullable ImportJob> undoneBy(@Source List<ImportJob> jobs) {
    return access.findRelated(stored.undoIdsOf(jobs));
  }

  @Name("importJob")
  @Description("The import or undo that made the change, if it was made by one.")
  public List<@Nullable ImportJob> jobsOfRevisions(@Source List<Revision> revisions) {
    return access.findRelated(revisions.stream().map(Revision::importJobId).toList());
  }

  private @Nullable String obstacle(ImportJob job) {
    if (job.status() == ImportStatus.RUNNING) {
      return "The job is still running. Wait until it has ended.";
    } else if (job.dryRun()) {
      return "The job was a dry run, so it changed nothing.";
    } else if (job.undoneJobId() != Ids.UNKNOWN) {
      return "The job is an undo. To reverse it, repeat the import or the bulk edit.";
    } else if (!job.undoable()) {
      return "The import is from before Colophon recorded history, so it cannot be undone.";
    }
    return job.startedAt().isBefore(Instant.now().minus(history.retention()))
        ? "The import is older than the history that is kept, so it cannot be undone."
        : null;
  }
}
