package colophon.jobs;

import colophon.formats.files.ImportProblem;
import colophon.jobs.running.ImportJob;
import colophon.jobs.running.ImportProblems;
import colophon.platform.api.paging.Page;
import colophon.platform.callers.Roles;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class JobApi {
  private final JobAccess jobs;
  private final ImportProblems problems;

  JobApi(JobAccess jobs, ImportProblems problems) {
    this.jobs = jobs;
    this.problems = problems;
  }

  @Query
  @RolesAllowed(Roles.READER)
  @Description(
      "An import, or null when none has this id. A reader's import is visible to that reader alone,"
          + " and any other requires the EDITOR role.")
  public @Nullable ImportJob importJob(
      @Id @NonNull @Description("The id from the response to `POST /api/imports`.") String id) {
    return jobs.find(id).orElse(null);
  }

  @NonNull
  @Description("The rows and values that could not be used, in the order of the file.")
  public List<@NonNull ImportProblem> problems(
      @Source ImportJob job,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return problems.of(job, Page.of(limit, offset));
  }
}
