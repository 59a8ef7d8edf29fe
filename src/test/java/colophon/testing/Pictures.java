package colophon.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;
import java.util.Random;

/** Files that start as images do. The server decodes none, so the rest is noise. */
public final class Pictures {

  private static final Random NOISE = new Random(1);

  private Pictures() {}

  public static byte[] png(int size) {
    return startingWith("\u0089PNG\r\n\u001A\n", size);
  }

  /** Each one has other bytes. */
  public static byte[] startingWith(String signature, int size) {
    byte[] bytes = new byte[size];
    NOISE.nextBytes(bytes);
    System.arraycopy(
        signature.getBytes(StandardCharsets.ISO_8859_1), 0, bytes, 0, signature.length());
    return bytes;
  }

  /** Makes it a book's cover, and returns its address. */
  public static String upload(Client editor, String bookId, byte[] image) {
    Response answer = editor.given().body(image).put("/api/books/" + bookId + "/cover");
    assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(200);
    return Client.json(answer.asString()).get("url").asText();
  }
}
