package colophon.platform.requests;

import colophon.platform.text.Digests;
import io.vertx.core.http.HttpServerRequest;
import java.util.HexFormat;

/** Lets a client that already has a response skip its download. */
public final class EntityTags {

  private static final int HASH_BYTES = 16;

  private EntityTags() {}

  /**
   * Gives the response a tag for this content, and returns whether the request names that tag. The
   * tag is weak, because the compressed response has the same one.
   */
  public static boolean isKnownToClient(HttpServerRequest request, byte[] content) {
    String tag = '"' + HexFormat.of().formatHex(Digests.sha256(content), 0, HASH_BYTES) + '"';
    request.response().putHeader("ETag", "W/" + tag);
    return request.headers().getAll("If-None-Match").stream()
        .anyMatch(known -> known.contains(tag) || known.equals("*"));
  }
}
