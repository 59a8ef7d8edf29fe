package colophon.platform.threads;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.quarkus.arc.All;
import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletionStage;

/** Runs every {@link Chore} once an hour, on each node. */
@Singleton
class Housekeeping {
  private final List<Chore> chores;

  Housekeeping(@All List<Chore> chores) {
    this.chores = chores;
  }

  @Scheduled(every = "1h", delayed = "1m", concurrentExecution = SKIP)
  CompletionStage<Void> start() {
    return DaemonThreads.run("housekeeping", this::removeExpired);
  }

  private void removeExpired() {
    for (Chore chore : chores) {
      try {
        chore.removeExpired();
      } catch (RuntimeException e) {
        Log.warnf(
            "Expired data could not be removed, which will be tried again in an hour: %s",
            e.toString());
      }
    }
  }
}
