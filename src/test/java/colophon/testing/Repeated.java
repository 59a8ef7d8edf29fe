package colophon.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.UUID;

/** One anonymous request that is sent again and again, so that the cache can answer it. */
public record Repeated(String baseUrl, String path) {
  public static Repeated query(Client server, String query) {
    return new Repeated(server.baseUrl(), "/graphql?query=" + URLEncoder.encode(query, UTF_8));
  }

  public static Repeated page(Client server, String path) {
    return new Repeated(server.baseUrl(), path);
  }

  public static boolean isHit(HttpResponse<?> response) {
    return response.headers().allValues("Cache-Status").contains("Colophon; hit");
  }

  public HttpResponse<String> send() {
    return Client.http(Client.at(baseUrl).request(path));
  }

  /** The same request with a parameter that no other has had, which the cache cannot answer. */
  public HttpResponse<String> sendUncached() {
    String unique = path + (path.contains("?") ? "&" : "?") + "unused=" + UUID.randomUUID();
    return new Repeated(baseUrl, unique).send();
  }

  public boolean isRemembered() {
    return isHit(send());
  }

  /** Repeats the request until the cache answers it. */
  public Repeated remembered() {
    await(path)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(5))
        .pollInSameThread()
        .until(this::isRemembered);
    return this;
  }
}
