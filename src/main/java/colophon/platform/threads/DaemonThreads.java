package colophon.platform.threads;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;

/** Makes the threads of Colophon's own executors. */
public final class DaemonThreads {

  private DaemonThreads() {}

  /** Runs long work on a thread of its own, where Vert.x does not report it as blocked. */
  public static CompletionStage<Void> run(String name, Runnable work) {
    return CompletableFuture.runAsync(work, task -> named(name).newThread(task).start());
  }

  /** Numbered threads that see the application's classes, also after a live reload. */
  public static ThreadFactory named(String name) {
    AtomicInteger count = new AtomicInteger();
    ClassLoader application = Thread.currentThread().getContextClassLoader();
    return work -> {
      // The thread does not inherit thread locals, which would hold its creator's request id.
      Thread thread = new Thread(null, work, name + "-" + count.incrementAndGet(), 0, false);
      thread.setContextClassLoader(application);
      thread.setDaemon(true);
      return thread;
    };
  }
}
