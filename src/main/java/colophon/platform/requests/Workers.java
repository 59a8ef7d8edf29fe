package colophon.platform.requests;

import colophon.platform.callers.Origin;
import colophon.platform.errors.ClientException;
import colophon.platform.limits.LimitException;
import colophon.platform.limits.LimitSettings;
import colophon.platform.threads.DaemonThreads;
import io.quarkus.arc.All;
import io.quarkus.logging.Log;
import io.vertx.core.Vertx;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jboss.logging.MDC;

/**
 * The threads that run GraphQL requests and REST reads. SmallRye queues blocking resolvers behind
 * each other on a few ordered workers, without a bound. Here any free thread takes the request that
 * the {@link FairQueue} chooses, and a request that waits too long is refused.
 */
@Singleton
public class Workers {
  private static final int MAX_QUEUED = 2_048;
  private static final long MAX_WAIT_NANOS = TimeUnit.SECONDS.toNanos(5);
  private static final long EXPIRY_CHECK_MILLIS = 250;
  private static final int WORKERS_PER_SPARE = 4;

  private record Request(
      String client, long queuedAtNanos, Runnable task, Consumer<ClientException> failed) {
    boolean hasWaitedTooLong() {
      return System.nanoTime() - queuedAtNanos > MAX_WAIT_NANOS;
    }

    void refuse() {
      failed.accept(LimitException.overloaded());
    }
  }

  private final FairQueue<Request> queue;
  private final ExecutorService threads;
  private final List<WorkDecorator> decorators;

  Workers(LimitSettings limits, @All List<WorkDecorator> decorators, Vertx vertx) {
    this.decorators = decorators;
    int spare = Math.max(1, limits.workers() / WORKERS_PER_SPARE);
    queue = new FairQueue<>(limits.workers(), spare, MAX_QUEUED);
    threads =
        Executors.newFixedThreadPool(limits.workers() + spare, DaemonThreads.named("graphql"));
    vertx.setPeriodic(
        EXPIRY_CHECK_MILLIS,
        timer -> {
          queue.removeExpired(Request::hasWaitedTooLong).forEach(Request::refuse);
          if (threads.isShutdown()) {
            vertx.cancelTimer(timer);
          }
        });
  }

  /** Runs the work. If it is refused or throws, {@code failed} receives the reason. */
  public void submit(
      Origin origin, String requestId, Runnable work, Consumer<ClientException> failed) {
    Runnable task =
        () -> {
          MDC.put(RequestIds.MDC_KEY, requestId);
          try {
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
    Request request = new Request(origin.client(), System.nanoTime(), task, failed);
    queue.add(request.client(), request).ifPresent(Request::refuse);
    queue.next().ifPresent(this::start);
  }

  private void start(Request request) {
    try {
      threads.execute(() -> runFrom(request));
    } catch (RejectedExecutionException stopping) {
      request.refuse();
    }
  }

  /** The thread goes on while requests wait, which saves waking another one. */
  private void runFrom(Request first) {
    for (Request request = first; request != null; request = queue.next().orElse(null)) {
      try {
        request.task().run();
      } catch (RuntimeException | Error failure) {
        Log.error("A request's failure could not be reported to its client", failure);
      } finally {
        queue.ended(request.client());
      }
    }
  }

  @PreDestroy
  void stop() {
    threads.shutdownNow();
  }
}
