package colophon.jobs;

import colophon.jobs.running.ImportJob;
import colophon.jobs.running.ImportJobs;
import colophon.jobs.running.ImportStatus;
import colophon.platform.api.nodes.Ids;
import colophon.platform.errors.ClientException;
import colophon.platform.events.Feed;
import colophon.platform.events.Feeds;
import io.smallrye.graphql.api.Subscription;
import io.smallrye.mutiny.Multi;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class JobEvents {
  private final Feeds feeds;
  private final ImportJobs jobs;
  private final JobAccess access;

  JobEvents(Feeds feeds, ImportJobs jobs, JobAccess access) {
    this.access = access;
    this.feeds = feeds;
    this.jobs = jobs;
  }

  /**
   * It has no {@code @RolesAllowed}, with which Quarkus would call it only after the stream has
   * opened.
   */
  @Subscription
  @Description(
      "Sends the current state of an import, and then each new state until the import ends."
          + " It has the same permissions as `importJob`.")
  public Multi<ImportJob> importProgress(@Id @NonNull @Description("The import.") String id) {
    long visibleId = access.find(id).isPresent() ? Ids.parse(id) : Ids.UNKNOWN;
    long viewerId = access.viewerId();
    return feeds.stream(() -> new Progress(visibleId, viewerId));
  }

  /**
   * Reads the job and not the log, because a job whose server died ends without anyone writing an
   * event.
   */
  private final class Progress implements Feed<ImportJob> {
    private final long id;
    private final long viewerId;
    private @Nullable ImportJob sent;

    Progress(long id, long viewerId) {
      this.id = id;
      this.viewerId = viewerId;
    }

    @Override
    public List<ImportJob> next(int limit) {
      ImportJob job =
          jobs.find(id, viewerId)
              .orElseThrow(() -> ClientException.badInput("No import has this id."));
      List<ImportJob> news = job.equals(sent) ? List.of() : List.of(job);
      sent = job;
      return news;
    }

    @Override
    public boolean hasEnded() {
      return sent != null && sent.status() != ImportStatus.RUNNING;
    }
  }
}
