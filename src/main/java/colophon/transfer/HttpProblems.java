package colophon.transfer;

import colophon.server.ClientException;
import io.quarkus.logging.Log;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.ResponseBuilder;
import jakarta.ws.rs.core.Response.Status;
import jakarta.ws.rs.core.Response.StatusType;
import java.io.IOException;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Gives the failures of HTTP routes the form of RFC 9457. */
public class HttpProblems {
  /** It has no {@code type}, which means that the status says all that a program needs. */
  public record Problem(String title, int status, String detail) {}

  @ServerExceptionMapper({UnauthorizedException.class, AuthenticationFailedException.class})
  Response unauthorized() {
    return problem(Status.UNAUTHORIZED, "Send a valid token from login as Authorization: Bearer.")
        .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer")
        .build();
  }

  @ServerExceptionMapper(ForbiddenException.class)
  Response forbidden() {
    return problem(Status.FORBIDDEN, "Your role does not allow this.").build();
  }

  @ServerExceptionMapper
  Response badInput(ClientException refusal) {
    return problem(Status.BAD_REQUEST, String.valueOf(refusal.getMessage())).build();
  }

  @ServerExceptionMapper
  Response refused(WebApplicationException refusal) {
    return problem(refusal.getResponse().getStatusInfo(), String.valueOf(refusal.getMessage()))
        .build();
  }

  @ServerExceptionMapper({RuntimeException.class, IOException.class})
  Response unexpected(Exception failure) {
    Log.error("A request failed", failure);
    return problem(Status.INTERNAL_SERVER_ERROR, "The server failed; its log says why.").build();
  }

  private static ResponseBuilder problem(StatusType status, String detail) {
    return Response.status(status)
        .type("application/problem+json")
        .entity(new Problem(status.getReasonPhrase(), status.getStatusCode(), detail));
  }
}
