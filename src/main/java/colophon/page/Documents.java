package colophon.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.platform.requests.Disconnect;
import colophon.platform.requests.EntityTags;
import colophon.platform.requests.InFlightBytes;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/** Sends the HTML, XML and text that the server has written. */
@Singleton
class Documents {

  private final InFlightBytes inFlight;

  Documents(InFlightBytes inFlight) {
    this.inFlight = inFlight;
  }

  void send(RoutingContext http, int status, String mediaType, String text) {
    byte[] body = text.getBytes(UTF_8);
    HttpServerResponse response = http.response().putHeader("Cache-Control", "no-cache");
    if (status == 200 && EntityTags.isKnownToClient(http.request(), body)) {
      response.setStatusCode(304).end();
      return;
    }
    response.setStatusCode(status).putHeader("Content-Type", mediaType + "; charset=utf-8");
    // Quarkus sets "identity" on every response until a route allows compression.
    response.headers().remove("Content-Encoding");
    inFlight.send(
        body.length,
        () -> response.end(Buffer.buffer(body)),
        () -> Disconnect.abruptly(http.request()));
  }
}
