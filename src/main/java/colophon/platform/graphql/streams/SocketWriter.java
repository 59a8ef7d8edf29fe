package colophon.platform.graphql.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.platform.graphql.execution.ErrorEntry;
import colophon.platform.graphql.execution.GraphQLResponse;
import colophon.platform.requests.InFlightBytes;
import colophon.platform.text.Text;
import io.quarkus.logging.Log;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.ServerWebSocket;
import io.vertx.core.json.Json;
import java.util.List;
import java.util.Map;

/**
 * Writes the messages of {@code graphql-transport-ws}. While a client is not reading them, the
 * server stops reading that client's messages.
 */
final class SocketWriter {
  /** A close frame holds 123 bytes of reason. */
  private static final int MAX_REASON_LENGTH = 120;

  private final ServerWebSocket socket;
  private final InFlightBytes inFlight;
  private final Runnable disconnect;

  SocketWriter(ServerWebSocket socket, InFlightBytes inFlight, Runnable disconnect) {
    this.socket = socket;
    this.inFlight = inFlight;
    this.disconnect = disconnect;
  }

  void signal(String type) {
    send(Json.encode(Map.of("type", type)));
  }

  Future<Void> next(String id, GraphQLResponse response) {
    return inFlight.send(
        response.json().length,
        () ->
            write(
                "{\"id\":"
                    + Json.encode(id)
                    + ",\"type\":\"next\",\"payload\":"
                    + new String(response.json(), UTF_8)
                    + "}"),
        disconnect);
  }

  void error(String id, List<ErrorEntry> errors) {
    send(Json.encode(Map.of("id", id, "type", "error", "payload", errors)));
  }

  void complete(String id) {
    send(Json.encode(Map.of("id", id, "type", "complete")));
  }

  void ping() {
    if (!socket.isClosed() && !socket.writeQueueFull()) {
      socket.writePing(Buffer.buffer());
    }
  }

  void close(int code, String reason) {
    socket.close((short) code, Text.truncate(reason.replaceAll("[^ -~]", "?"), MAX_REASON_LENGTH));
  }

  private void send(String message) {
    write(message).onFailure(closed -> Log.debug("The socket has closed", closed));
  }

  private Future<Void> write(String message) {
    try {
      Future<Void> written = socket.writeTextMessage(message);
      if (socket.writeQueueFull()) {
        socket.pause();
        written.onComplete(drained -> socket.resume());
      }
      return written;
    } catch (IllegalStateException closed) {
      return Future.failedFuture(closed);
    }
  }
}
