package colophon.platform.cache;

import static java.util.Objects.requireNonNull;

import colophon.platform.limits.Deadline;
import colophon.platform.limits.Deadlines;
import colophon.platform.threads.DaemonThreads;
import colophon.platform.threads.SerialTask;
import io.quarkus.logging.Log;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets all requests that are waiting share one reading of the {@link ChangeLog}. */
final class SharedReadings implements AutoCloseable {
  /** After this long, the waiting requests are computed as if there were no cache. */
  private static final long PATIENCE_MILLIS = 1_000;

  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(DaemonThreads.named("cache"));
  private final SerialTask reader = new SerialTask(thread, this::read);
  private final ChangeLog log;
  private final Deadlines deadlines;
  private final Consumer<Changes> listener;
  private @Nullable CompletableFuture<Boolean> notYetStarted;

  SharedReadings(ChangeLog log, Deadlines deadlines, Consumer<Changes> listener) {
    this.log = log;
    this.deadlines = deadlines;
    this.listener = listener;
  }

  /**
   * Gives true once the listener has the result of a reading that started after this call, and
   * false if the database could not be asked.
   */
  synchronized CompletionStage<Boolean> next() {
    if (notYetStarted == null) {
      notYetStarted =
          new CompletableFuture<Boolean>()
              .completeOnTimeout(false, PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      reader.schedule();
    }
    return notYetStarted;
  }

  private synchronized CompletableFuture<Boolean> start() {
    CompletableFuture<Boolean> started = requireNonNull(notYetStarted);
    notYetStarted = null;
    return started;
  }

  private void read() {
    CompletableFuture<Boolean> waiting = start();
    try (Deadline limit = deadlines.start()) {
      listener.accept(log.read());
      waiting.complete(true);
    } catch (RuntimeException failure) {
      Log.debug("The cache could not ask the database for changes", failure);
      listener.accept(Changes.ANYTHING);
      waiting.complete(false);
    }
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
