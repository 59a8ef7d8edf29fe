package colophon.bulk;

import static java.util.Objects.requireNonNullElse;

import colophon.accounts.users.Caller;
import colophon.catalog.authors.Authors;
import colophon.jobs.running.ImportJobs;
import colophon.jobs.running.JobOwner;
import colophon.platform.api.mutations.IdempotencyKeys;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.results.unions.BulkEditResult;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Sql;
import io.smallrye.graphql.api.Context;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.event.Event;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@GraphQLApi
@RolesAllowed(Roles.EDITOR)
public class BulkEditApi {

  private final Selections selections;
  private final ImportJobs jobs;
  private final Authors authors;
  private final IdempotencyKeys keys;
  private final Caller caller;
  private final Context context;
  private final Event<BulkEditor.Ordered> ordered;

  BulkEditApi(
      Selections selections,
      ImportJobs jobs,
      Authors authors,
      IdempotencyKeys keys,
      Caller caller,
      Context context,
      Event<BulkEditor.Ordered> ordered) {
    this.selections = selections;
    this.jobs = jobs;
    this.authors = authors;
    this.keys = keys;
    this.caller = caller;
    this.context = context;
    this.ordered = ordered;
  }

  @Mutation
  @TransactionalMutation
  @NonNull
  @Description(
      "Starts a job that changes or deletes the books that match now. Follow it like an import, and"
          + " take it back with `undoImport`. Requires the EDITOR role.")
  public BulkEditResult editBooks(
      @NonNull @Description("Which books.") BookSelection books,
      @NonNull @Description("What to do to each.") BulkEdit edit,
      @DefaultValue("false") @Description("Whether the job only reports what it would do.")
          Boolean dryRun,
      @Description(IdempotencyKeys.DESCRIPTION) @Nullable String idempotencyKey) {
    Map<String, Map<String, ?>> given = context.getArgument("edit");
    Set<String> setFields =
        new TreeSet<>(requireNonNullElse(given.get("set"), Map.<String, Object>of()).keySet());
    EditPlan plan = new EditPlan(edit, setFields, authors);
    Sql condition = selections.conditionOf(books);
    long jobId =
        keys.once(
            idempotencyKey,
            IdempotencyKeys.request("editBooks", books.toString(), edit, setFields, dryRun),
            Long.class,
            () -> order(condition, plan, Boolean.TRUE.equals(dryRun)));
    return jobs.find(jobId, caller.userId()).orElseThrow();
  }

  private long order(Sql condition, EditPlan plan, boolean dryRun) {
    JobOwner owner = new JobOwner(caller.userId(), false);
    long jobId = jobs.createBulkEdit(dryRun, owner);
    jobs.describe(jobId, "a bulk edit", selections.fix(jobId, condition), List.of(), false);
    ordered.fire(new BulkEditor.Ordered(jobId, owner, plan, dryRun));
    return jobId;
  }
}
