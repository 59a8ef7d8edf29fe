package colophon.platform.graphql.streams;

import static java.util.Objects.requireNonNull;

import colophon.platform.callers.Origin;
import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;
import colophon.platform.graphql.execution.ErrorEntry;
import colophon.platform.graphql.execution.GraphQLRequest;
import colophon.platform.graphql.execution.GraphQLResponse;
import colophon.platform.graphql.execution.Plan;
import colophon.platform.graphql.resolvers.SubscriptionStep;
import colophon.platform.limits.Deadline;
import colophon.platform.requests.Failures;
import colophon.platform.threads.SerialTask;
import graphql.language.OperationDefinition;
import io.vertx.core.Future;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One operation on a stream. A subscription's events are resolved only as fast as its client reads
 * them, so a client that stops reading leaves a few events here and holds no thread.
 */
final class LiveOperation implements Flow.Subscriber<Object> {
  private static final int EVENTS_AHEAD = 64;
  private static final int BYTES_AHEAD = 16 * 1_024;

  /** After these failures the event is resolved again, so an outage only delays it. */
  private static final Set<ErrorCode> TRANSIENT_FAILURES =
      Set.of(ErrorCode.DATABASE_UNAVAILABLE, ErrorCode.OVERLOADED);

  private final long openedAtNanos = System.nanoTime();
  private final Origin origin;
  private final ResultSink sink;
  private final LiveOperations shared;
  private final Runnable releaseQuota;
  private final SerialTask delivery;
  private final Queue<Object> events = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean ended = new AtomicBoolean();
  private volatile Flow.@Nullable Subscription source;
  private volatile @Nullable Plan plan;

  /** Completes or fails the operation after the last queued event. Set when the source ends. */
  private volatile @Nullable Runnable terminalSignal;

  private volatile Future<Void> ready = Future.succeededFuture();
  private volatile boolean nextEventTimedOut;

  LiveOperation(Origin origin, ResultSink sink, LiveOperations shared, Runnable releaseQuota) {
    this.origin = origin;
    this.sink = sink;
    this.shared = shared;
    this.releaseQuota = releaseQuota;
    this.delivery = new SerialTask(shared.threads, this::deliver);
  }

  /** Call it on a worker thread. */
  void start(GraphQLRequest request, Consumer<Plan> transportRule) {
    AtomicReference<Plan> planned = new AtomicReference<>();
    GraphQLResponse response =
        shared
            .operations
            .run(
                origin,
                List.of(request),
                transportRule.andThen(planned::set),
                SubscriptionStep.open(this))
            .get(0);
    Flow.Subscription opened = source;
    if (!response.executed()
        || (opened == null
            && requireNonNull(planned.get()).is(OperationDefinition.Operation.SUBSCRIPTION)
            && !response.errors().isEmpty())) {
      end(() -> sink.fail(response.errors()));
    } else if (opened == null) {
      if (!ended.get()) {
        sink.next(response).onComplete(sent -> end(sink::complete));
      }
    } else {
      plan = planned.get();
      opened.request(EVENTS_AHEAD);
      delivery.schedule();
    }
  }

  void fail(ClientException reason) {
    end(() -> sink.fail(List.of(ErrorEntry.of(reason))));
  }

  /** Ends the operation without notifying the client, which has unsubscribed or disconnected. */
  void cancel() {
    end(() -> {});
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    source = subscription;
    if (ended.get()) {
      subscription.cancel();
    }
  }

  @Override
  public void onNext(Object event) {
    events.add(event);
    delivery.schedule();
  }

  @Override
  public void onError(Throwable failure) {
    ClientException reason = Failures.explain(failure);
    terminalSignal = () -> fail(reason);
    delivery.schedule();
  }

  @Override
  public void onComplete() {
    terminalSignal = () -> end(sink::complete);
    delivery.schedule();
  }

  private void deliver() {
    Plan subscription = plan;
    if (subscription == null || ended.get() || !ready.isComplete()) {
      return;
    }
    // Read this before checking the queue, or an event that arrives in between would be lost.
    Runnable terminal = terminalSignal;
    if (events.isEmpty()) {
      if (terminal != null) {
        terminal.run();
      }
      return;
    }
    AtomicReference<Deadline> attempt = new AtomicReference<>();
    try {
      shared.scopes.call(
          origin,
          deadline -> {
            attempt.set(deadline);
            return sendQueuedEvents(subscription, deadline);
          });
    } catch (RuntimeException failure) {
      ClientException reason = Failures.explain(failure);
      if (!mayRetry(reason.code(), attempt.get())) {
        fail(reason);
        return;
      }
      ready = shared.pause();
    }
    ready.onComplete(done -> delivery.schedule());
  }

  /**
   * A frozen database also shows as an exceeded time limit. An event is therefore given up only
   * after its second timeout with a database that responded.
   *
   * @param deadline null if the attempt failed while it checked the token
   */
  private boolean mayRetry(ErrorCode failure, @Nullable Deadline deadline) {
    if (failure != ErrorCode.TIME_LIMIT_EXCEEDED) {
      return TRANSIENT_FAILURES.contains(failure);
    }
    if (deadline == null || deadline.databaseWasSilent()) {
      return true;
    }
    boolean first = !nextEventTimedOut;
    nextEventTimedOut = true;
    return first;
  }

  /** Stops after 20 ms, so that other subscribers get a turn and the token is checked again. */
  private int sendQueuedEvents(Plan subscription, Deadline deadline) {
    long until = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(20);
    int bytes = 0;
    int sent = 0;
    try {
      do {
        GraphQLResponse response =
            shared.deliveries.responseTo(events.element(), subscription, openedAtNanos, deadline);
        response.errors().forEach(this::throwIfStreamStops);
        ready = sink.next(response);
        events.remove();
        nextEventTimedOut = false;
        bytes += response.json().length;
        sent++;
      } while (!events.isEmpty()
          && !ended.get()
          && bytes < BYTES_AHEAD
          && System.nanoTime() - until < 0);
      return sent;
    } finally {
      if (sent > 0) {
        requireNonNull(source).request(sent);
      }
    }
  }

  /**
   * An error in a nested field goes out with its event. One in the subscription's own field, such
   * as a lost role, ends the stream.
   */
  private void throwIfStreamStops(ErrorEntry error) {
    boolean firstTimeout = error.code() == ErrorCode.TIME_LIMIT_EXCEEDED && !nextEventTimedOut;
    if (TRANSIENT_FAILURES.contains(error.code()) || firstTimeout || error.path().size() <= 1) {
      throw new ClientException(error.code(), error.message());
    }
  }

  private void end(Runnable notifyClient) {
    if (ended.compareAndSet(false, true)) {
      Flow.Subscription opened = source;
      if (opened != null) {
        opened.cancel();
      }
      releaseQuota.run();
      notifyClient.run();
    }
  }
}
