package colophon.server;

import colophon.server.http.RequestIds;
import colophon.server.limits.LimitException;
import colophon.server.limits.LimitSettings;
import io.quarkus.arc.All;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jboss.logging.MDC;

/**
 * The threads that run GraphQL requests. Stock, blocking resolvers queue behind each other on a few
 * ordered workers, and that queue has no end. Here any free thread takes the next request, and what
 * would wait too long is shed.
 */
@Singleton
public class Workers {
  private static final int MAX_QUEUED = 2_048;
  private static final long MAX_WAIT_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final ThreadPoolExecutor threads;
  private final List<WorkDecorator> decorators;

  Workers(LimitSettings limits, @All List<WorkDecorator> decorators) {
    this.decorators = decorators;
    threads =
        new ThreadPoolExecutor(
            limits.workers(),
            limits.workers(),
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MAX_QUEUED),
            daemons("graphql"));
  }

  /** Makes numbered threads that see the application's classes, also after a live reload. */
  public static java.util.concurrent.ThreadFactory daemons(String name) {
    AtomicInteger count = new AtomicInteger();
    ClassLoader application = Thread.currentThread().getContextClassLoader();
    return work -> {
      // Without the creator's thread locals, which hold its request id.
      Thread thread = new Thread(null, work, name + "-" + count.incrementAndGet(), 0, false);
      thread.setContextClassLoader(application);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Runs the work, or else tells {@code failed} why it was shed or what it threw. */
  public void submit(String requestId, Runnable work, Consumer<ClientException> failed) {
    long queuedAt = System.nanoTime();
    Runnable task =
        () -> {
          MDC.put(RequestIds.MDC_KEY, requestId);
          try {
            if (System.nanoTime() - queuedAt > MAX_WAIT_NANOS) {
              throw LimitException.overloaded();
            }
            work.run();
          } catch (RuntimeException | Error failure) {
            failed.accept(Failures.explain(failure));
          } finally {
            MDC.remove(RequestIds.MDC_KEY);
          }
        };
    for (WorkDecorator decorator : decorators) {
      task = decorator.decorate(task);
    }
    try {
      threads.execute(task);
    } catch (RejectedExecutionException full) {
      failed.accept(LimitException.overloaded());
    }
  }

  @PreDestroy
  void stop() {
    threads.shutdownNow();
  }
}
