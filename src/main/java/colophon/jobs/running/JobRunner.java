package colophon.jobs.running;

import static colophon.jobs.running.ImportJobs.HEARTBEAT_SECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import colophon.formats.files.UnreadableFileException;
import colophon.platform.limits.LimitException;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.LongSupplier;

/** Runs this server's jobs in the background, and sees to it that each job ends. */
@Singleton
public class JobRunner {
  /** A job, and the moment when it is done or has failed. */
  public record Started(long jobId, CompletableFuture<Void> end) {}

  /** What a job does. It reports to the job with the given id. */
  public interface Work {
    void run(long jobId) throws IOException;
  }

  /** For all readers of one node together. Each waiting job holds its file. */
  private static final int MAX_WAITING_JOBS_OF_READERS = 50;

  /** Further jobs wait. This bounds their memory and leaves connections for queries. */
  private static final int JOBS_AT_ONCE = 2;

  private final ImportJobs jobs;
  private final Set<Long> unfinished = ConcurrentHashMap.newKeySet();
  private final ExecutorService workers = Executors.newFixedThreadPool(JOBS_AT_ONCE);

  /** Readers queue by themselves, so that they cannot keep an editor waiting. */
  private final ThreadPoolExecutor readersWorker =
      new ThreadPoolExecutor(1, 1, 0, SECONDS, new LinkedBlockingQueue<>());

  private final ScheduledExecutorService heartbeat = Executors.newSingleThreadScheduledExecutor();

  @SuppressWarnings("FutureReturnValueIgnored") // It repeats until shutdown, and logs its failures.
  JobRunner(ImportJobs jobs) {
    this.jobs = jobs;
    heartbeat.scheduleWithFixedDelay(
        this::sendHeartbeat, HEARTBEAT_SECONDS, HEARTBEAT_SECONDS, SECONDS);
  }

  /** Queues the work, under the job that the supplier stores once there is room for it. */
  public Started start(JobOwner owner, LongSupplier newJob, Work work) {
    if (owner.isReader() && readersWorker.getQueue().size() >= MAX_WAITING_JOBS_OF_READERS) {
      throw LimitException.overloaded();
    }
    long jobId = newJob.getAsLong();
    unfinished.add(jobId);
    return new Started(
        jobId,
        CompletableFuture.runAsync(
            () -> run(jobId, work), owner.isReader() ? readersWorker : workers));
  }

  void stop(@Observes ShutdownEvent event) throws InterruptedException {
    heartbeat.shutdownNow();
    workers.shutdown();
    readersWorker.shutdown();
    // A job that has ended refuses its next batch, and that stops its worker.
    unfinished.forEach(jobId -> fail(jobId, ImportJobs.SERVER_STOPPED));
    workers.awaitTermination(5, SECONDS);
    readersWorker.awaitTermination(1, SECONDS);
  }

  private void run(long jobId, Work work) {
    try {
      work.run(jobId);
      jobs.finish(jobId);
    } catch (UnreadableFileException e) {
      fail(jobId, e.reason());
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      if (!workers.isShutdown()) {
        Log.errorf(e, "Import %d failed", jobId);
        fail(
            jobId,
            "The job stopped because of a server error, which is in the server's log. Start it"
                + " again.");
      }
    } finally {
      unfinished.remove(jobId);
    }
  }

  private void fail(long jobId, String error) {
    try {
      jobs.fail(jobId, error);
    } catch (RuntimeException e) {
      Log.warnf(
          e,
          "Import %d could not be marked as failed; it will fail when its heartbeat expires",
          jobId);
    }
  }

  private void sendHeartbeat() {
    try {
      if (!unfinished.isEmpty()) {
        jobs.keepAlive(Set.copyOf(unfinished));
      }
    } catch (RuntimeException e) {
      Log.warn("The running imports missed a heartbeat", e);
    }
  }
}
