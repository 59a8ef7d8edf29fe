package colophon.platform.graphql.streams;

import colophon.platform.callers.Origin;
import colophon.platform.limits.BoundedJson;
import colophon.platform.limits.LimitException;
import colophon.platform.requests.Disconnect;
import colophon.platform.requests.InFlightBytes;
import colophon.platform.requests.RequestIds;
import colophon.platform.requests.RequestScopes;
import colophon.platform.requests.Workers;
import io.quarkus.logging.Log;
import io.quarkus.vertx.http.HttpServerOptionsCustomizer;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.ServerWebSocket;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Accepts WebSockets, and holds what their sessions share. */
@Singleton
public class WebSockets {
  private static final String PROTOCOL = "graphql-transport-ws";

  final LiveOperations operations;
  final Workers workers;
  final RequestScopes scopes;
  final BoundedJson json;
  final InFlightBytes inFlight;
  final long maxMessageBytes;
  private final OpenConnections connections;
  private final StreamSettings settings;

  WebSockets(
      LiveOperations operations,
      Workers workers,
      RequestScopes scopes,
      BoundedJson json,
      InFlightBytes inFlight,
      OpenConnections connections,
      StreamSettings settings,
      @ConfigProperty(name = "quarkus.http.websocket-server.max-message-size")
          long maxMessageBytes) {
    this.maxMessageBytes = maxMessageBytes;
    this.operations = operations;
    this.workers = workers;
    this.scopes = scopes;
    this.json = json;
    this.inFlight = inFlight;
    this.connections = connections;
    this.settings = settings;
  }

  public void accept(RoutingContext http, Origin origin) {
    Vertx vertx = http.vertx();
    String requestId = RequestIds.of(http);
    http.request()
        .toWebSocket()
        .onComplete(upgraded -> UpgradedRequests.markDone(http.request()))
        .onSuccess(
            socket -> {
              FrameSplitter.install(http.request().connection());
              SocketWriter out =
                  new SocketWriter(socket, inFlight, () -> Disconnect.abruptly(http.request()));
              open(
                  socket, vertx, new SocketSession(out, this, origin, requestId), origin.address());
            })
        .onFailure(malformed -> Log.debug("The WebSocket handshake failed", malformed));
  }

  private void open(ServerWebSocket socket, Vertx vertx, SocketSession session, String address) {
    if (!PROTOCOL.equals(socket.subProtocol())) {
      socket.close((short) 4406, "Subprotocol not acceptable: use " + PROTOCOL);
      return;
    }
    try {
      Runnable unregister = connections.admit(address, session);
      long timer =
          vertx.setTimer(settings.initTimeout().toMillis(), fired -> session.initTimedOut());

      socket.frameHandler(session::receive);
      socket.exceptionHandler(broken -> socket.close((short) 1009, "The frame is malformed"));
      socket.closeHandler(
          closed -> {
            vertx.cancelTimer(timer);
            unregister.run();
            session.closed();
          });
    } catch (LimitException tooMany) {
      socket.close((short) 1013, tooMany.getMessage());
    }
  }

  /**
   * A compressed message could unpack to a thousand times its limit, and each socket would hold a
   * compressor.
   */
  @Singleton
  static class Uncompressed implements HttpServerOptionsCustomizer {
    @Override
    public void customizeHttpServer(HttpServerOptions options) {
      options
          .setPerMessageWebSocketCompressionSupported(false)
          .setPerFrameWebSocketCompressionSupported(false);
    }

    @Override
    public void customizeHttpsServer(HttpServerOptions options) {
      customizeHttpServer(options);
    }
  }
}
