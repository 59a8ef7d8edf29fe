package colophon.platform.graphql.http;

import static java.util.Objects.requireNonNullElse;

import colophon.platform.callers.Origin;
import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;
import colophon.platform.graphql.execution.GraphQLResponse;
import colophon.platform.graphql.execution.Operations;
import colophon.platform.graphql.execution.Plan;
import colophon.platform.graphql.resolvers.SubscriptionStep;
import colophon.platform.graphql.streams.EventStreams;
import colophon.platform.graphql.streams.WebSockets;
import colophon.platform.limits.LimitSettings;
import colophon.platform.requests.ClientAddresses;
import colophon.platform.requests.InFlightBytes;
import colophon.platform.requests.RequestIds;
import colophon.platform.requests.Workers;
import graphql.language.OperationDefinition;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;

/** Handles every request to {@code /graphql}, so SmallRye's handlers never see one. */
@Singleton
class GraphQLRoute {
  /** After CORS, and before SmallRye's routes. */
  private static final int ORDER = -150;

  private static final List<String> OFFERED =
      List.of(MediaTypes.JSON, MediaTypes.GRAPHQL_RESPONSE, EventStreams.MEDIA_TYPE);

  private final HttpRequests requests;
  private final HttpResponses responses;
  private final Operations operations;
  private final Workers workers;
  private final ClientAddresses addresses;
  private final InFlightBytes inFlight;
  private final LimitSettings limits;
  private final WebSockets sockets;
  private final EventStreams eventStreams;

  GraphQLRoute(
      HttpRequests requests,
      HttpResponses responses,
      Operations operations,
      Workers workers,
      ClientAddresses addresses,
      InFlightBytes inFlight,
      LimitSettings limits,
      WebSockets sockets,
      EventStreams eventStreams) {
    this.sockets = sockets;
    this.eventStreams = eventStreams;
    this.requests = requests;
    this.responses = responses;
    this.operations = operations;
    this.workers = workers;
    this.addresses = addresses;
    this.inFlight = inFlight;
    this.limits = limits;
  }

  void register(@Observes Router router) {
    router.route("/graphql").order(ORDER).handler(this::receive);
  }

  private void receive(RoutingContext http) {
    Origin origin = addresses.originOf(http.request());
    if ("websocket".equalsIgnoreCase(http.request().getHeader("Upgrade"))) {
      sockets.accept(http, origin);
      return;
    }
    if (isBrowserWithoutOperation(http)) {
      http.response().putHeader("Vary", "Accept");
      http.response().setStatusCode(302).putHeader("Location", "/q/graphql-ui/").end();
      return;
    }
    String mediaType = MediaTypes.choose(http, OFFERED);
    String refusalType =
        MediaTypes.GRAPHQL_RESPONSE.equals(mediaType)
            ? MediaTypes.GRAPHQL_RESPONSE
            : MediaTypes.JSON;
    Consumer<ClientException> refuse = reason -> responses.refuse(http, refusalType, reason);
    // The body is read even if the request will be refused, so the connection can be reused.
    new BodyReader(http, inFlight, limits.body().asLongValue(), refuse)
        .read(
            body -> {
              if (http.request().method().equals(HttpMethod.POST)) {
                MediaTypes.requireJsonBody(http);
              } else if (!HttpRequests.isGetOrHead(http.request())) {
                throw new ClientException(
                    ErrorCode.METHOD_NOT_ALLOWED, "Send GraphQL with POST, or a query with GET.");
              }
              if (mediaType == null) {
                throw new ClientException(
                    ErrorCode.NOT_ACCEPTABLE,
                    "The Accept header must allow one of " + String.join(", ", OFFERED) + ".");
              }
              workers.submit(
                  origin,
                  RequestIds.of(http),
                  () -> respond(http, mediaType, origin, body),
                  refuse);
            });
  }

  private void respond(RoutingContext http, String mediaType, Origin origin, Buffer body) {
    boolean get = HttpRequests.isGetOrHead(http.request());
    HttpRequests.Parsed parsed = get ? requests.fromUrl(http.request()) : requests.fromBody(body);
    Consumer<Plan> readOnlyGet =
        plan -> {
          if (get && plan.is(OperationDefinition.Operation.MUTATION)) {
            throw new ClientException(
                ErrorCode.METHOD_NOT_ALLOWED, "A mutation must be sent with POST.");
          }
        };
    if (mediaType.equals(EventStreams.MEDIA_TYPE)) {
      if (parsed.batch()) {
        throw ClientException.badRequest("An event stream carries one operation, not a batch.");
      } else if (http.request().method().equals(HttpMethod.HEAD)) {
        http.response()
            .putHeader("Content-Type", mediaType + "; charset=utf-8")
            .putHeader("Cache-Control", "no-store")
            .end();
        return;
      }
      eventStreams.serve(
          http,
          origin,
          parsed.requests().get(0),
          body.length() + http.request().uri().length(),
          readOnlyGet);
      return;
    }
    List<GraphQLResponse> results =
        operations.run(
            origin,
            parsed.requests(),
            readOnlyGet.andThen(GraphQLRoute::refuseSubscription),
            SubscriptionStep.REFUSE);
    if (parsed.batch()) {
      responses.sendBatch(http, mediaType, results);
    } else {
      responses.send(http, mediaType, results.get(0));
    }
  }

  private static boolean isBrowserWithoutOperation(RoutingContext http) {
    return HttpRequests.isGetOrHead(http.request())
        && requireNonNullElse(http.request().query(), "").isEmpty()
        && MediaTypes.HTML.equals(
            MediaTypes.choose(http, List.of(MediaTypes.HTML, MediaTypes.JSON)));
  }

  private static void refuseSubscription(Plan plan) {
    if (plan.is(OperationDefinition.Operation.SUBSCRIPTION)) {
      throw ClientException.badRequest(
          "A subscription needs a WebSocket, or Accept: " + EventStreams.MEDIA_TYPE + ".");
    }
  }
}
