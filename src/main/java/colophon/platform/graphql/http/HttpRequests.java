package colophon.platform.graphql.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;
import colophon.platform.graphql.execution.GraphQLRequest;
import colophon.platform.limits.BoundedJson;
import colophon.platform.limits.LimitException;
import colophon.platform.limits.LimitSettings;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the operations out of a URL or a body. */
@Singleton
class HttpRequests {
  /** A batch gets an array as its response, even if it holds only one operation. */
  record Parsed(List<GraphQLRequest> requests, boolean batch) {}

  private final BoundedJson json;
  private final LimitSettings limits;

  HttpRequests(BoundedJson json, LimitSettings limits) {
    this.json = json;
    this.limits = limits;
  }

  /** Whether the operation is in the URL. HEAD is answered like GET, but without the body. */
  static boolean isGetOrHead(HttpServerRequest request) {
    return request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
  }

  /**
   * Vert.x has already decoded the parameters. SmallRye decodes them again, which corrupts "%" and
   * "+".
   */
  Parsed fromUrl(HttpServerRequest request) {
    Map<String, @Nullable Object> parameters = new HashMap<>();
    try {
      for (String name : List.of("query", "operationName")) {
        parameters.put(name, request.getParam(name));
      }
      for (String name : List.of("variables", "extensions")) {
        String text = request.getParam(name);
        parameters.put(name, text == null || text.isEmpty() ? null : json.read(text, 1));
      }
    } catch (IllegalArgumentException e) {
      throw ClientException.badRequest("The URL has a malformed percent escape.");
    }
    return new Parsed(List.of(GraphQLRequest.of(parameters)), false);
  }

  Parsed fromBody(Buffer body) {
    Object parsed = json.read(decode(body), 2);
    if (!(parsed instanceof List<?> batch)) {
      return new Parsed(List.of(GraphQLRequest.of(parsed)), false);
    }
    if (batch.isEmpty()) {
      throw ClientException.badRequest("The batch has no operation.");
    }
    LimitException.check(
        ErrorCode.BATCH_LIMIT_EXCEEDED,
        "The number of operations in the batch",
        batch.size(),
        limits.batch());
    return new Parsed(batch.stream().map(GraphQLRequest::of).toList(), true);
  }

  /** Decodes strictly, because a lenient decoder would silently replace the caller's text. */
  private static String decode(Buffer body) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(body.getBytes())).toString();
    } catch (CharacterCodingException e) {
      throw ClientException.badRequest("The body is not valid UTF-8.");
    }
  }
}
