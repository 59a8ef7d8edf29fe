package colophon.jobs;

import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.formats.drafts.ImportField;
import colophon.formats.files.ImportProblem;
import colophon.jobs.running.ImportJob;
import colophon.jobs.running.ImportProblems;
import colophon.jobs.running.JobChange;
import colophon.jobs.running.JobChanges;
import colophon.jobs.running.PreviewedEntries;
import colophon.platform.api.paging.Page;
import colophon.platform.callers.Roles;
import colophon.platform.events.ChangeKind;
import colophon.platform.sql.Projected;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
  private final PreviewedEntries previewed;
  private final Books books;
  private final JobChanges changes;

  JobApi(
      JobAccess jobs,
      ImportProblems problems,
      PreviewedEntries previewed,
      Books books,
      JobChanges changes) {
    this.jobs = jobs;
    this.problems = problems;
    this.previewed = previewed;
    this.books = books;
    this.changes = changes;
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
      @DefaultValue("0") @Description(Page.OFFSET) int offset,
      @DefaultValue("false")
          @Description("Whether the problems of rejected rows come before the others.")
          Boolean rejectedFirst) {
    Page page = Page.of(limit, offset);
    return Boolean.TRUE.equals(rejectedFirst)
        ? problems.rejectedFirst(job, page)
        : problems.of(job, page);
  }

  @NonNull
  @Description(
      "In a dry run with `library=mine`, the books of the catalogue whose entries it would add or"
          + " change, in the order of the file. Otherwise empty.")
  public List<@NonNull Book> shelvedBooks(
      @Source ImportJob job,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return books.findAll(previewed.bookIdsOf(job, Page.of(limit, offset))).stream()
        .filter(Objects::nonNull)
        .toList();
  }

  @NonNull
  @Description(
      "The books that the job adds, changes or deletes, with their values before and after. It"
          + " lists the first 20,000. A dry run's list is kept for a week, and any other for as"
          + " long as the history.")
  public List<@NonNull JobChange> changes(
      @Source ImportJob job,
      @Description("Returns only the changes of this kind.") @Nullable ChangeKind kind,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return changes.of(job, kind, Page.of(limit, offset));
  }

  @Description("The book as it is now. Null if it has been deleted, or if a dry run would add it.")
  @Projected
  public List<@Nullable Book> book(@Source List<JobChange> changes) {
    return books.findAll(changes.stream().map(JobChange::bookId).toList());
  }

  @Query
  @NonNull
  @Description("All that a column of an imported file can hold.")
  public List<@NonNull ImportFieldInfo> importFields() {
    return Stream.of(ImportField.values())
        .map(field -> new ImportFieldInfo(field, field.addsUp()))
        .toList();
  }
}
