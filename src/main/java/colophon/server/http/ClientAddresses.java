package colophon.server.http;

import static java.util.Objects.requireNonNullElse;

import colophon.server.Authenticator;
import colophon.server.Origin;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Finds the address that a request comes from. {@code X-Forwarded-For} is read from the right, and
 * only as far as trusted proxies wrote it: anything further left is the client's own text.
 */
@Singleton
@Startup
public class ClientAddresses {
  private final List<CidrAddress> trusted;

  ClientAddresses(
      @ConfigProperty(name = "colophon.trusted-proxies") Optional<List<String>> trusted) {
    this.trusted =
        trusted.orElse(List.of()).stream()
            .map(String::strip)
            .map(ClientAddresses::network)
            .toList();
  }

  private static CidrAddress network(String text) {
    InetAddress single = Inet.parseInetAddress(text);
    CidrAddress network =
        single == null
            ? Inet.parseCidrAddress(text)
            : CidrAddress.create(single, 8 * single.getAddress().length);
    if (network == null) {
      throw new ConfigurationException(
          "COLOPHON_TRUSTED_PROXIES must list addresses or CIDR ranges, but has " + text + ".");
    }
    return network;
  }

  public Origin originOf(HttpServerRequest request) {
    return new Origin(Authenticator.bearerToken(request.getHeader("Authorization")), of(request));
  }

  public String of(HttpServerRequest request) {
    String peer = requireNonNullElse(request.connection().remoteAddress().hostAddress(), "local");
    InetAddress client = Inet.parseInetAddress(peer);
    if (client == null) {
      return peer;
    }
    String[] hops =
        trusted.isEmpty()
            ? new String[0]
            : String.join(",", request.headers().getAll("X-Forwarded-For")).split(",", -1);
    for (int index = hops.length - 1; index >= 0 && isTrusted(client); index--) {
      InetAddress hop = Inet.parseInetAddress(hops[index].strip());
      if (hop == null) {
        break;
      }
      client = hop;
    }
    // One subscriber gets a whole /64.
    return client instanceof Inet6Address
        ? CidrAddress.create(client, 64).toString()
        : client.getHostAddress();
  }

  private boolean isTrusted(InetAddress address) {
    return trusted.stream().anyMatch(network -> network.matches(address));
  }
}
