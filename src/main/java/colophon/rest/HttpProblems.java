package colophon.rest;

import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;
import colophon.platform.limits.LimitException;
import colophon.platform.requests.Disconnect;
import colophon.platform.requests.Failures;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.NotAllowedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.ResponseBuilder;
import java.io.IOException;
import java.util.Map;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Gives the failures of HTTP routes the form of RFC 9457. */
public class HttpProblems {
  private static final String MEDIA_TYPE = "application/problem+json";

  /** The routes that do more than read. */
  private static final Map<String, String> METHODS_BY_PATH =
      Map.of(
          "/api/imports", "POST, OPTIONS",
          "/api/borrowers", "GET, HEAD, POST, OPTIONS",
          "/api/books/[^/]+/cover", "PUT, DELETE, OPTIONS");

  /** It has no {@code type}, which means that the status says all that a program needs. */
  public record Problem(String title, int status, String detail) {
    static Problem of(int status, String detail) {
      return new Problem(HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail);
    }
  }

  @ServerExceptionMapper({UnauthorizedException.class, AuthenticationFailedException.class})
  Response unauthorized() {
    return problem(401, "Send a valid token from login as Authorization: Bearer.")
        .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer")
        .build();
  }

  @ServerExceptionMapper(ForbiddenException.class)
  Response forbidden() {
    return problem(403, "Your role does not allow this.").build();
  }

  /** Quarkus REST does not say which methods a path has, and HTTP requires that of a 405. */
  @ServerExceptionMapper(NotAllowedException.class)
  Response wrongMethod(RoutingContext http) {
    String allowed =
        METHODS_BY_PATH.entrySet().stream()
            .filter(route -> http.normalizedPath().matches(route.getKey() + "/?"))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("GET, HEAD, OPTIONS");
    return problem(405, "This path takes only " + allowed + ".")
        .header(HttpHeaders.ALLOW, allowed)
        .build();
  }

  @ServerExceptionMapper
  Response refused(WebApplicationException refusal) {
    return problem(refusal.getResponse().getStatus(), String.valueOf(refusal.getMessage())).build();
  }

  @ServerExceptionMapper({RuntimeException.class, IOException.class})
  Response failed(Exception failure) {
    ClientException reason = Failures.explain(failure);
    ResponseBuilder answer = problem(reason.status(), String.valueOf(reason.getMessage()));
    if (reason instanceof LimitException limit && limit.retryAfterSeconds() > 0) {
      answer.header(HttpHeaders.RETRY_AFTER, limit.retryAfterSeconds());
    } else if (reason.code() == ErrorCode.UNAUTHENTICATED) {
      answer.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    }
    return answer.build();
  }

  /** Answers with the same problem on a route that Quarkus REST does not serve. */
  public static void send(RoutingContext http, Throwable failure) {
    HttpServerResponse response = http.response();
    if (response.headWritten()) {
      Disconnect.abruptly(http.request());
      return;
    }
    HttpProblems problems = new HttpProblems();
    try (Response answer =
        failure instanceof WebApplicationException refusal
            ? problems.refused(refusal)
            : problems.failed(Failures.explain(failure))) {
      response
          .headers()
          .remove(HttpHeaders.CONTENT_LENGTH)
          .set(HttpHeaders.CACHE_CONTROL, "no-store");
      answer.getStringHeaders().forEach((name, values) -> response.headers().set(name, values));
      response.setStatusCode(answer.getStatus()).end(Json.encodeToBuffer(answer.getEntity()));
    }
  }

  private static ResponseBuilder problem(int status, String detail) {
    return Response.status(status).type(MEDIA_TYPE).entity(Problem.of(status, detail));
  }
}
