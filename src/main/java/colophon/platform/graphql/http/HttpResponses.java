package colophon.platform.graphql.http;

import colophon.platform.errors.ClientException;
import colophon.platform.graphql.execution.GraphQLResponse;
import colophon.platform.graphql.execution.Operations;
import colophon.platform.limits.LimitException;
import colophon.platform.requests.Disconnect;
import colophon.platform.requests.EntityTags;
import colophon.platform.requests.InFlightBytes;
import io.quarkus.logging.Log;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;

/** Writes responses with their status and their caching headers. */
@Singleton
class HttpResponses {
  /** Below this, compression saves less than it costs. */
  private static final int COMPRESS_FROM = 1_024;

  private final InFlightBytes inFlight;
  private final Operations operations;

  HttpResponses(InFlightBytes inFlight, Operations operations) {
    this.inFlight = inFlight;
    this.operations = operations;
  }

  void send(RoutingContext http, String mediaType, GraphQLResponse response) {
    // Older clients accept plain JSON and treat any status except 200 as a network failure.
    int status = response.executed() || mediaType.equals(MediaTypes.JSON) ? 200 : 400;
    HttpServerRequest request = http.request();
    if (HttpRequests.isGetOrHead(request)
        && response.errors().isEmpty()
        && !request.headers().contains("Authorization")) {
      http.response().putHeader("Cache-Control", "no-cache");
      http.response().headers().add("Vary", "Accept, Accept-Encoding, Authorization");
      if (EntityTags.isKnownToClient(request, response.json())) {
        http.response().setStatusCode(304).end();
        return;
      }
    }
    write(http, status, mediaType, Buffer.buffer(response.json()));
  }

  void sendBatch(RoutingContext http, String mediaType, List<GraphQLResponse> responses) {
    Buffer array =
        Buffer.buffer(
            responses.stream().mapToInt(response -> response.json().length + 1).sum() + 1);
    responses.forEach(
        response ->
            array.appendString(array.length() == 0 ? "[" : ",").appendBytes(response.json()));
    write(http, 200, mediaType, array.appendString("]"));
  }

  void refuse(RoutingContext http, String mediaType, ClientException reason) {
    HttpServerResponse response = http.response();
    if (reason instanceof LimitException limit && limit.retryAfterSeconds() > 0) {
      response.putHeader("Retry-After", Long.toString(limit.retryAfterSeconds()));
    } else if (reason.status() == 401) {
      response.putHeader("WWW-Authenticate", "Bearer error=\"invalid_token\"");
    } else if (reason.status() == 405) {
      response.putHeader(
          "Allow", HttpRequests.isGetOrHead(http.request()) ? "POST" : "GET, HEAD, POST");
    }
    response.headers().remove("ETag").remove("Cache-Control");
    write(http, reason.status(), mediaType, Buffer.buffer(operations.refuse(reason).json()));
  }

  private void write(RoutingContext http, int status, String mediaType, Buffer body) {
    if (http.request().method().equals(HttpMethod.HEAD)) {
      withHeaders(http.response(), status, mediaType, 0).end();
      return;
    }
    inFlight
        .send(
            body.length(),
            () -> withHeaders(http.response(), status, mediaType, body.length()).end(body),
            () -> Disconnect.abruptly(http.request()))
        .onFailure(gone -> Log.debug("The client has disconnected", gone));
  }

  private static HttpServerResponse withHeaders(
      HttpServerResponse response, int status, String mediaType, int size) {
    response
        .setStatusCode(status)
        .putHeader("Content-Type", mediaType + "; charset=utf-8")
        .putHeader("X-Content-Type-Options", "nosniff");
    if (!response.headers().contains("Cache-Control")) {
      response.putHeader("Cache-Control", "no-store");
    }
    if (size >= COMPRESS_FROM) {
      // Quarkus sets "identity" on every response until a route allows compression.
      response.headers().remove("Content-Encoding");
    }
    return response;
  }
}
