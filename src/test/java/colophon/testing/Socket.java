package colophon.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A bare {@code graphql-transport-ws} client, which can also misbehave. */
public final class Socket implements WebSocket.Listener, AutoCloseable {
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  private final BlockingQueue<JsonNode> received = new LinkedBlockingQueue<>();
  private final CompletableFuture<Integer> closed = new CompletableFuture<>();
  private final StringBuilder partial = new StringBuilder();
  private final WebSocket socket;
  private volatile boolean reading = true;

  /** Connects, and sends nothing. Headers are given as name, value, name, value. */
  public Socket(String baseUrl, String... headers) {
    WebSocket.Builder builder = HTTP.newWebSocketBuilder().subprotocols("graphql-transport-ws");
    Client.map((Object[]) headers).forEach((name, value) -> builder.header(name, (String) value));
    socket =
        builder.buildAsync(URI.create(baseUrl.replace("http", "ws") + "/graphql"), this).join();
  }

  /** Connects, and signs in through {@code connection_init}. */
  public static Socket open(Client caller) {
    return new Socket(caller.baseUrl()).init(caller.token());
  }

  public Socket init(String token) {
    send(
        "type",
        "connection_init",
        "payload",
        token == null ? null : Map.of("Authorization", "Bearer " + token));
    assertThat(next().get("type").asText()).isEqualTo("connection_ack");
    return this;
  }

  public void send(Object... message) {
    socket.sendText(Client.JSON.valueToTree(Client.map(message)).toString(), true).join();
  }

  public Socket start(String id, String query) {
    send("type", "subscribe", "id", id, "payload", Map.of("query", query));
    return this;
  }

  public boolean hasMessage() {
    return !received.isEmpty();
  }

  /** Fails if no message comes. */
  public JsonNode next() {
    try {
      return requireNonNull(received.poll(30, TimeUnit.SECONDS), "No message came");
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** The root field of the next message, which must be a result. */
  public JsonNode event() {
    JsonNode message = next();
    assertThat(message.at("/payload/data").isObject()).as("%s", message).isTrue();
    return message.at("/payload/data").elements().next();
  }

  public int closeCode() {
    return closed.orTimeout(30, TimeUnit.SECONDS).join();
  }

  /** While it is not reading, the connection's buffers fill up. */
  public void setReading(boolean on) {
    reading = on;
    if (on) {
      socket.request(1);
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    partial.append(text);
    if (last) {
      received.add(Client.json(partial.toString()));
      partial.setLength(0);
    }
    if (reading) {
      from.request(1);
    }
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    closed.complete(code);
    return null;
  }

  @Override
  public void close() {
    socket.abort();
  }
}
