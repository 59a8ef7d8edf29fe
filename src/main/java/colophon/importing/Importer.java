package colophon.importing;

import static colophon.importing.jobs.ImportJobs.HEARTBEAT_SECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import colophon.catalog.editing.BooksChanged;
import colophon.importing.drafts.ImportOptions;
import colophon.importing.files.UnreadableFileException;
import colophon.importing.files.Upload;
import colophon.importing.jobs.ImportJob;
import colophon.importing.jobs.ImportJobs;
import colophon.importing.jobs.JobOwner;
import colophon.importing.undo.ImportUndo;
import colophon.platform.api.nodes.Ids;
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
import org.jspecify.annotations.Nullable;

/** Runs this server's imports and undos in the background, and sees to it that each job ends. */
@Singleton
class Importer {
  /** A job, and the moment when it is done or has failed. */
  record Started(long jobId, CompletableFuture<Void> end) {}

  private interface Work {
    void run() throws IOException;
  }

  /** Further imports wait. This bounds their memory and leaves connections for queries. */
  private static final int IMPORTS_AT_ONCE = 2;

  private final ImportJobs jobs;
  private final ImportPipeline pipeline;
  private final ImportUndo undo;
  private final Set<Long> unfinished = ConcurrentHashMap.newKeySet();
  private final ExecutorService workers = Executors.newFixedThreadPool(IMPORTS_AT_ONCE);

  /** Readers queue by themselves, so that they cannot keep an editor waiting. */
  private final ThreadPoolExecutor readersWorker =
      new ThreadPoolExecutor(1, 1, 0, SECONDS, new LinkedBlockingQueue<>());

  private final ScheduledExecutorService heartbeat = Executors.newSingleThreadScheduledExecutor();

  @SuppressWarnings("FutureReturnValueIgnored") // It repeats until shutdown, and logs its failures.
  Importer(ImportJobs jobs, ImportPipeline pipeline, ImportUndo undo) {
    this.undo = undo;
    this.jobs = jobs;
    this.pipeline = pipeline;
    heartbeat.scheduleWithFixedDelay(
        this::sendHeartbeat, HEARTBEAT_SECONDS, HEARTBEAT_SECONDS, SECONDS);
  }

  /** Takes over the upload, and closes it in the end. */
  Started start(Upload upload, ImportOptions options, JobOwner owner, @Nullable String fileName)
      throws IOException {
    try {
      requireRoom(owner);
      long jobId = jobs.createImport(options.dryRun(), options.libraryOwnerId(), owner, fileName);
      return submit(
          jobId,
          owner,
          () -> {
            try (upload) {
              pipeline.run(
                  new BooksChanged.Job(jobId, owner.userId(), null),
                  upload,
                  options,
                  owner.isReader());
            }
          });
    } catch (RuntimeException e) {
      upload.close();
      throw e;
    }
  }

  Started startUndo(ImportJob undone, boolean dryRun, JobOwner owner) {
    requireRoom(owner);
    long jobId = jobs.createUndo(undone, dryRun, owner);
    return submit(
        jobId,
        owner,
        () ->
            undo.run(
                new BooksChanged.Job(jobId, owner.userId(), Ids.parse(undone.id())),
                undone,
                dryRun));
  }

  private void requireRoom(JobOwner owner) {
    if (owner.isReader() && readersWorker.getQueue().size() >= ReaderLimits.MAX_WAITING_JOBS) {
      throw LimitException.overloaded();
    }
  }

  private Started submit(long jobId, JobOwner owner, Work work) {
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
      work.run();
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
