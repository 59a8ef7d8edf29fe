package colophon.platform.requests;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds the address at which a request has reached the server, or a trusted proxy in front of it.
 */
@Singleton
public class ServerAddresses {

  private final TrustedProxies proxies;

  ServerAddresses(TrustedProxies proxies) {
    this.proxies = proxies;
  }

  /** The scheme, the host and any port. */
  public String of(HttpServerRequest request) {
    Optional<HttpServerRequest> forwarded =
        proxies.includes(TrustedProxies.peerOf(request))
            ? ForwardedRequest.of(request)
            : Optional.empty();
    return forwarded
        .map(
            asSent ->
                asSent
                    .absoluteURI()
                    .substring(0, asSent.absoluteURI().length() - asSent.path().length()))
        .orElseGet(
            () -> request.scheme() + "://" + Objects.toString(request.authority(), "localhost"));
  }
}
