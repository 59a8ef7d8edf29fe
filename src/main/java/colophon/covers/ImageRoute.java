package colophon.covers;

import colophon.platform.callers.PrivateCatalogue;
import colophon.platform.requests.Disconnect;
import colophon.platform.requests.InFlightBytes;
import colophon.rest.HttpProblems;
import colophon.rest.RestLimits;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.NotFoundException;

/** Serves an image under its hash, one part at a time and as fast as the client reads. */
@Singleton
class ImageRoute {

  static final String PATH = "/covers/";

  private static final String FOR_A_YEAR = "max-age=31536000, immutable";

  /** For the rate limit, a part counts as this many objects. */
  private static final int COST_OF_A_PART = 100;

  private final Images images;
  private final RestLimits limits;
  private final InFlightBytes inFlight;
  private final PrivateCatalogue catalogue;

  ImageRoute(Images images, RestLimits limits, InFlightBytes inFlight, PrivateCatalogue catalogue) {
    this.images = images;
    this.limits = limits;
    this.inFlight = inFlight;
    this.catalogue = catalogue;
  }

  void register(@Observes Router router) {
    router
        .route(PATH + ":name")
        .method(HttpMethod.GET)
        .method(HttpMethod.HEAD)
        .handler(this::serve);
  }

  private void serve(RoutingContext http) {
    String name = http.pathParam("name");
    limits
        .admit(http)
        .chain(
            () -> sendFrom(http, name, ImageType.ofName(name).orElseThrow(ImageRoute::unknown), 0))
        .subscribe()
        .with(sent -> {}, failure -> HttpProblems.send(http, failure));
  }

  private Uni<Void> sendFrom(RoutingContext http, String name, ImageType type, int offset) {
    return limits
        .read(
            http,
            COST_OF_A_PART,
            () -> images.partOf(name, offset).orElseThrow(ImageRoute::unknown))
        .chain(
            part -> {
              HttpServerResponse response = http.response();
              if (offset == 0) {
                addHeaders(response, type, part.total());
              }
              int next = offset + part.bytes().length();
              boolean isLast =
                  next == part.total() || http.request().method().equals(HttpMethod.HEAD);
              Uni<Void> written =
                  UniHelper.toUni(
                      inFlight.send(
                          part.bytes().length(),
                          () -> isLast ? response.end(part.bytes()) : response.write(part.bytes()),
                          () -> Disconnect.abruptly(http.request())));
              return isLast ? written : written.chain(() -> sendFrom(http, name, type, next));
            });
  }

  private void addHeaders(HttpServerResponse response, ImageType type, int size) {
    response
        .putHeader("Content-Type", type.mediaType)
        .putHeader("Content-Length", Integer.toString(size))
        .putHeader("Cache-Control", (catalogue.isEnabled() ? "private, " : "public, ") + FOR_A_YEAR)
        .putHeader("X-Content-Type-Options", "nosniff");
    if (catalogue.isEnabled()) {
      // The next person at this browser gets nothing from its cache.
      response.headers().add("Vary", "Authorization");
    }
  }

  private static NotFoundException unknown() {
    return new NotFoundException("No cover has this address.");
  }
}
