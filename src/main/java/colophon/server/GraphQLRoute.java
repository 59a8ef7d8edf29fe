package colophon.server;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import graphql.ExecutionInput;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers {@code POST /graphql} ahead of the stock handler, each request on a worker thread of its
 * own.
 */
@Singleton
class GraphQLRoute {
  /** After CORS and authentication, before the stock GraphQL routes. */
  private static final int ORDER = -150;

  record Request(
      String query, @Nullable String operationName, @Nullable Map<String, Object> variables) {}

  private final Engine engine;
  private final Authenticator authenticator;
  private final CurrentIdentityAssociation caller;
  private final ObjectMapper json;

  GraphQLRoute(
      Engine engine,
      Authenticator authenticator,
      CurrentIdentityAssociation caller,
      ObjectMapper json) {
    this.engine = engine;
    this.authenticator = authenticator;
    this.caller = caller;
    this.json = json;
  }

  void register(@Observes Router router) {
    router
        .post("/graphql")
        .order(ORDER)
        .handler(BodyHandler.create(false).setBodyLimit(1 << 20))
        .blockingHandler(this::answer, false);
  }

  private void answer(RoutingContext http) {
    ManagedContext scope = Arc.container().requestContext();
    scope.activate();
    try {
      Arc.container()
          .instance(ClientAddress.class)
          .get()
          .set(http.request().remoteAddress().hostAddress());
      String token = Authenticator.bearerToken(http.request().getHeader("Authorization"));
      if (token != null) {
        caller.setIdentity(authenticator.identify(token));
      }
      Request request =
          json.reader(
                  com.fasterxml.jackson.databind.DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
              .forType(Request.class)
              .readValue(http.body().asString());
      ExecutionInput input =
          ExecutionInput.newExecutionInput(request.query())
              .operationName(request.operationName())
              .variables(requireNonNullElse(request.variables(), Map.of()))
              .build();
      http.json(engine.execute(input).toSpecification());
    } catch (JsonProcessingException e) {
      refuse(
          http,
          400,
          ClientException.badInput("The body is not a GraphQL request: " + e.getOriginalMessage()));
    } catch (AuthenticationFailedException e) {
      refuse(http, 401, Failures.explain(e));
    } finally {
      scope.terminate();
    }
  }

  private static void refuse(RoutingContext http, int status, ClientException reason) {
    http.response().setStatusCode(status);
    http.json(
        Map.of(
            "errors",
            List.of(
                Map.of(
                    "message",
                    String.valueOf(reason.getMessage()),
                    "extensions",
                    Map.of("code", reason.code())))));
  }
}
