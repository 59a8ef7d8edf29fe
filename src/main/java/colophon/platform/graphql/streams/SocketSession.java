package colophon.platform.graphql.streams;

import static java.util.Objects.requireNonNullElse;

import colophon.platform.callers.Authenticator;
import colophon.platform.callers.Origin;
import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;
import colophon.platform.graphql.execution.ErrorEntry;
import colophon.platform.graphql.execution.GraphQLRequest;
import colophon.platform.graphql.execution.GraphQLResponse;
import colophon.platform.limits.LimitException;
import io.vertx.core.Future;
import io.vertx.core.http.WebSocketFrame;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One WebSocket that speaks {@code graphql-transport-ws}. */
final class SocketSession implements OpenConnections.Connection {
  // The protocol's close codes.
  private static final int BAD_MESSAGE = 4400;
  private static final int NOT_INITIALISED = 4401;
  private static final int FORBIDDEN = 4403;
  private static final int INIT_TIMEOUT = 4408;
  private static final int DUPLICATE_ID = 4409;
  private static final int SECOND_INIT = 4429;
  private static final int GOING_AWAY = 1001;
  private static final int TOO_LARGE = 1009;
  private static final int TRY_AGAIN_LATER = 1013;

  private static final int MAX_ID_LENGTH = 200;

  private final WebSockets shared;
  private final String requestId;
  private final Map<String, LiveOperation> running = new ConcurrentHashMap<>();
  private final SocketWriter out;
  private volatile Origin origin;
  private volatile boolean acknowledged;
  private boolean initialising;
  private IncomingMessage incoming;

  SocketSession(SocketWriter out, WebSockets shared, Origin origin, String requestId) {
    this.out = out;
    this.shared = shared;
    this.origin = origin;
    this.requestId = requestId;
    this.incoming = new IncomingMessage(shared.maxMessageBytes);
  }

  void receive(WebSocketFrame frame) {
    if (frame.isBinary()) {
      out.close(BAD_MESSAGE, "Messages must be text");
    } else if (frame.isText() || frame.isContinuation()) {
      incoming.append(frame.binaryData());
      if (frame.isFinal()) {
        IncomingMessage complete = incoming;
        incoming = new IncomingMessage(shared.maxMessageBytes);
        receive(complete);
      }
    }
  }

  private void receive(IncomingMessage received) {
    try {
      try {
        dispatch(received.text());
      } catch (LimitException overLimit) {
        refuseOperation(received.envelope(), overLimit);
      }
    } catch (ClientException refusal) {
      out.close(BAD_MESSAGE, String.valueOf(refusal.getMessage()));
    }
  }

  /** An operation that is over a limit fails alone. Any other such message closes the socket. */
  private void refuseOperation(String envelope, LimitException reason) {
    if (envelope.stripTrailing().endsWith("}")
        && shared.json.read(envelope, 3) instanceof Map<?, ?> message
        && Objects.equals(message.get("type"), "subscribe")) {
      String id = idOf(message);
      if (mayStart(id)) {
        out.error(id, List.of(ErrorEntry.of(reason)));
      }
    } else {
      out.close(
          reason.code() == ErrorCode.BODY_LIMIT_EXCEEDED ? TOO_LARGE : BAD_MESSAGE,
          String.valueOf(reason.getMessage()));
    }
  }

  private void dispatch(String text) {
    if (!(shared.json.read(text, 3) instanceof Map<?, ?> message)
        || !(message.get("type") instanceof String type)) {
      throw ClientException.badRequest("A message must be a JSON object with a type.");
    }
    switch (type) {
      case "connection_init" -> initialise(message.get("payload"));
      case "subscribe" ->
          subscribe(idOf(message), GraphQLRequest.of(message.get("payload")), text.length());
      case "complete" ->
          Optional.ofNullable(running.remove(idOf(message))).ifPresent(LiveOperation::cancel);
      case "ping" -> out.signal("pong");
      case "pong" -> {}
      default -> throw ClientException.badRequest("The message has an unknown type.");
    }
  }

  void initTimedOut() {
    if (!initialising) {
      out.close(INIT_TIMEOUT, "Connection initialisation timeout");
    }
  }

  void closed() {
    running.values().forEach(LiveOperation::cancel);
  }

  @Override
  public @Nullable String token() {
    return acknowledged ? origin.token() : null;
  }

  @Override
  public void keepAlive() {
    out.ping();
  }

  @Override
  public void closeForInvalidToken(ClientException reason) {
    running.values().forEach(operation -> operation.fail(reason));
    out.close(FORBIDDEN, "Forbidden");
  }

  @Override
  public void closeForReconnect() {
    out.close(GOING_AWAY, "The server is stopping");
  }

  private void initialise(@Nullable Object payload) {
    if (initialising) {
      out.close(SECOND_INIT, "Too many initialisation requests");
      return;
    }
    initialising = true;
    origin = new Origin(tokenIn(payload).orElse(origin.token()), origin.address());
    shared.workers.submit(
        origin,
        requestId,
        () -> {
          shared.scopes.call(origin, deadline -> origin);
          acknowledged = true;
          out.signal("connection_ack");
        },
        refusal ->
            out.close(
                refusal.status() == 401 ? FORBIDDEN : TRY_AGAIN_LATER,
                String.valueOf(refusal.getMessage())));
  }

  /** Closes the socket if the protocol does not allow an operation with this id now. */
  private boolean mayStart(String id) {
    if (!acknowledged) {
      out.close(NOT_INITIALISED, "Unauthorized");
      return false;
    } else if (running.containsKey(id)) {
      out.close(DUPLICATE_ID, "Subscriber for " + id + " already exists");
      return false;
    }
    return true;
  }

  private void subscribe(String id, GraphQLRequest request, int length) {
    if (mayStart(id)) {
      ResultSink sink = sinkFor(id);
      try {
        LiveOperation operation = shared.operations.admit(origin, length, sink);
        running.put(id, operation);
        shared.workers.submit(
            origin, requestId, () -> operation.start(request, plan -> {}), operation::fail);
      } catch (LimitException tooMany) {
        sink.fail(List.of(ErrorEntry.of(tooMany)));
      }
    }
  }

  private ResultSink sinkFor(String id) {
    return new ResultSink() {
      @Override
      public Future<Void> next(GraphQLResponse response) {
        return out.next(id, response);
      }

      @Override
      public void fail(List<ErrorEntry> errors) {
        running.remove(id);
        out.error(id, errors);
      }

      @Override
      public void complete() {
        running.remove(id);
        out.complete(id);
      }
    };
  }

  private static String idOf(Map<?, ?> message) {
    if (message.get("id") instanceof String id && !id.isEmpty() && id.length() <= MAX_ID_LENGTH) {
      return id;
    }
    throw ClientException.badRequest(
        "The message needs an id of at most " + MAX_ID_LENGTH + " characters.");
  }

  /** The protocol leaves the payload open. These are the forms that clients use. */
  private static Optional<String> tokenIn(@Nullable Object payload) {
    if (!(payload instanceof Map<?, ?> fields)) {
      return Optional.empty();
    }
    return Stream.of("Authorization", "authorization", "token")
        .map(fields::get)
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .filter(value -> !value.isBlank())
        .findFirst()
        .map(value -> requireNonNullElse(Authenticator.bearerToken(value), value))
        .or(() -> tokenIn(fields.get("headers")));
  }
}
