package colophon.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Map;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** An OIDC provider on loopback: discovery, one signing key, and tokens with any claims. */
public final class OidcProvider implements AutoCloseable {
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);

  public OidcProvider() throws IOException, JoseException {
    key.setKeyId("only");
    serve(
        "/.well-known/openid-configuration",
        "{\"issuer\": \"%s\", \"jwks_uri\": \"%s/keys\"}".formatted(url(), url()));
    serve("/keys", new JsonWebKeySet(key).toJson());
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** A valid token, but for the claims that are given as name, value, name, value. */
  public String token(String subject, Object... claims) throws JoseException {
    long now = Instant.now().getEpochSecond();
    Map<String, Object> payload =
        Client.map(
            "iss", url(), "sub", subject, "aud", "colophon", "iat", now - 600, "exp", now + 600);
    payload.putAll(Client.map(claims));
    JsonWebSignature signature = new JsonWebSignature();
    signature.setPayload(Client.JSON.valueToTree(payload).toString());
    signature.setKey(key.getPrivateKey());
    signature.setKeyIdHeaderValue(key.getKeyId());
    signature.setAlgorithmHeaderValue("RS256");
    return signature.getCompactSerialization();
  }

  private void serve(String path, String json) {
    server.createContext(
        path,
        exchange -> {
          exchange.getResponseHeaders().add("Content-Type", "application/json");
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(json.getBytes(UTF_8));
          exchange.close();
        });
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
