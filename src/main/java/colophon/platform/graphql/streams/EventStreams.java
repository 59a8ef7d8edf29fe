package colophon.platform.graphql.streams;

import colophon.platform.callers.Origin;
import colophon.platform.errors.ClientException;
import colophon.platform.graphql.execution.ErrorEntry;
import colophon.platform.graphql.execution.GraphQLRequest;
import colophon.platform.graphql.execution.GraphQLResponse;
import colophon.platform.graphql.execution.Plan;
import colophon.platform.requests.Disconnect;
import colophon.platform.requests.InFlightBytes;
import io.quarkus.logging.Log;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Serves one operation as server-sent events, in graphql-sse's "distinct connections" mode. */
@Singleton
public class EventStreams {
  public static final String MEDIA_TYPE = "text/event-stream";

  private final LiveOperations operations;
  private final OpenConnections connections;
  private final InFlightBytes inFlight;

  EventStreams(LiveOperations operations, OpenConnections connections, InFlightBytes inFlight) {
    this.operations = operations;
    this.connections = connections;
    this.inFlight = inFlight;
  }

  /**
   * Call it on a worker thread. If it throws, the response has not started, so the caller can still
   * set the HTTP status.
   */
  public void serve(
      RoutingContext http,
      Origin origin,
      GraphQLRequest request,
      int requestLength,
      Consumer<Plan> transportRule) {
    EventStream stream = new EventStream(http, origin);
    Runnable unregister = connections.admit(origin.address(), stream);
    http.addEndHandler(ended -> unregister.run());
    LiveOperation operation = operations.admit(origin, requestLength, stream);
    http.addEndHandler(ended -> operation.cancel());
    if (http.response().closed()) {
      unregister.run();
      operation.cancel();
      return;
    }
    operation.start(request, transportRule);
    stream.begin(operation);
  }

  private final class EventStream implements ResultSink, OpenConnections.Connection {
    private final RoutingContext http;
    private final Origin origin;
    private final AtomicBoolean begun = new AtomicBoolean();
    private volatile @Nullable LiveOperation operation;

    EventStream(RoutingContext http, Origin origin) {
      this.http = http;
      this.origin = origin;
    }

    /** Once the client has the headers, the subscription is in place. */
    void begin(LiveOperation started) {
      operation = started;
      keepAlive();
    }

    @Override
    public Future<Void> next(GraphQLResponse response) {
      return inFlight.send(
          response.json().length,
          () ->
              write(
                  Buffer.buffer("event: next\ndata: ")
                      .appendBytes(response.json())
                      .appendString("\n\n")),
          () -> Disconnect.abruptly(http.request()));
    }

    /** The protocol has no error event, so errors are sent as a final result. */
    @Override
    public void fail(List<ErrorEntry> errors) {
      next(GraphQLResponse.refused(errors)).onComplete(sent -> complete());
    }

    @Override
    public void complete() {
      write(Buffer.buffer("event: complete\ndata:\n\n")).onSuccess(sent -> http.response().end());
    }

    @Override
    public @Nullable String token() {
      return origin.token();
    }

    @Override
    public void keepAlive() {
      try {
        if (operation != null && !http.response().closed() && !http.response().writeQueueFull()) {
          write(Buffer.buffer(":\n\n"))
              .onFailure(closed -> Log.debug("The stream has closed", closed));
        }
      } catch (IllegalStateException ended) {
        // A failed operation ends the response on another thread, at any moment.
        Log.debug("The stream has ended", ended);
      }
    }

    @Override
    public void closeForInvalidToken(ClientException reason) {
      Optional.ofNullable(operation).ifPresent(started -> started.fail(reason));
    }

    @Override
    public void closeForReconnect() {
      http.request().connection().close();
    }

    private synchronized Future<Void> write(Buffer bytes) {
      HttpServerResponse response = http.response();
      try {
        if (!begun.getAndSet(true)) {
          response
              .setChunked(true)
              .putHeader("Content-Type", MEDIA_TYPE + "; charset=utf-8")
              .putHeader("Cache-Control", "no-store")
              // Keeps nginx from holding events back.
              .putHeader("X-Accel-Buffering", "no");
        }
        return response.write(bytes);
      } catch (IllegalStateException ended) {
        return Future.failedFuture(ended);
      }
    }
  }
}
