package colophon.platform.graphql.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import colophon.platform.cache.Reply;
import colophon.platform.cache.ResponseCache;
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
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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
  private final ResponseCache cache;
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
      ResponseCache cache,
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
    this.cache = cache;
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
              if (mediaType.equals(EventStreams.MEDIA_TYPE)) {
                workers.submit(
                    origin, RequestIds.of(http), () -> stream(http, origin, body), refuse);
              } else {
                cache.answer(
                    http,
                    origin,
                    cacheKey(http.request(), mediaType, origin, body),
                    () -> execute(http, mediaType, origin, body),
                    refuse);
              }
            });
  }

  /** The request as it came, so that a hit needs no parsing. */
  private @Nullable String cacheKey(
      HttpServerRequest request, String mediaType, Origin origin, Buffer body) {
    if (!cache.serves(origin) || body.length() > ResponseCache.MAX_KEY_BYTES) {
      return null;
    }
    return HttpRequests.isGetOrHead(request)
        ? mediaType + " GET " + request.query()
        : mediaType + " POST " + body.toString(ISO_8859_1);
  }

  private Reply execute(RoutingContext http, String mediaType, Origin origin, Buffer body) {
    HttpRequests.Parsed parsed = parse(http.request(), body);
    List<GraphQLResponse> results =
        operations.run(
            origin,
            parsed.requests(),
            readOnlyGet(http.request()).andThen(GraphQLRoute::refuseSubscription),
            SubscriptionStep.REFUSE);
    int bytes = results.stream().mapToInt(result -> result.json().length).sum();
    return parsed.batch()
        ? new Reply(bytes, client -> responses.sendBatch(client, mediaType, results))
        : new Reply(bytes, client -> responses.send(client, mediaType, results.get(0)));
  }

  private void stream(RoutingContext http, Origin origin, Buffer body) {
    HttpServerRequest request = http.request();
    HttpRequests.Parsed parsed = parse(request, body);
    if (parsed.batch()) {
      throw ClientException.badRequest("An event stream carries one operation, not a batch.");
    }
    if (request.method().equals(HttpMethod.HEAD)) {
      http.response()
          .putHeader("Content-Type", EventStreams.MEDIA_TYPE + "; charset=utf-8")
          .putHeader("Cache-Control", "no-store")
          .end();
      return;
    }
    eventStreams.serve(
        http,
        origin,
        parsed.requests().get(0),
        body.length() + request.uri().length(),
        readOnlyGet(request));
  }

  private HttpRequests.Parsed parse(HttpServerRequest request, Buffer body) {
    return HttpRequests.isGetOrHead(request) ? requests.fromUrl(request) : requests.fromBody(body);
  }

  private static Consumer<Plan> readOnlyGet(HttpServerRequest request) {
    return plan -> {
      if (HttpRequests.isGetOrHead(request) && plan.is(OperationDefinition.Operation.MUTATION)) {
        throw new ClientException(
            ErrorCode.METHOD_NOT_ALLOWED, "A mutation must be sent with POST.");
      }
    };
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
