package colophon.rest;

import colophon.platform.requests.EntityTags;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response.Status;
import java.util.Arrays;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

/** Gives each JSON response to a read an ETag, and answers 304 if the client already has it. */
class ConditionalReads {

  private final ObjectMapper json;

  ConditionalReads(ObjectMapper json) {
    this.json = json;
  }

  @ServerResponseFilter
  void tag(ContainerResponseContext response, RoutingContext http) throws JsonProcessingException {
    HttpMethod method = http.request().method();
    boolean isRead = method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD);
    if (!isRead || response.getStatus() != Status.OK.getStatusCode() || !response.hasEntity()) {
      return;
    }
    // A page also changes when it gains or loses a neighbour, which only its links show.
    List<@Nullable Object> content =
        Arrays.asList(response.getEntity(), response.getHeaderString("Link"));
    if (EntityTags.isKnownToClient(http.request(), json.writeValueAsBytes(content))) {
      response.setStatusInfo(Status.NOT_MODIFIED);
      response.setEntity(null);
    }
  }
}
