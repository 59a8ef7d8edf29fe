package colophon.platform.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;

/** The JDK's SHA-256, without its checked exception. */
public final class Digests {
  private Digests() {}

  public static byte[] sha256(byte[] content) {
    return newSha256().digest(content);
  }

  public static MessageDigest newSha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** In URL-safe Base64. */
  public static String sha256(String text) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(sha256(text.getBytes(UTF_8)));
  }

  /** Reads the stream to its end, and gives its digest in hexadecimal. */
  public static String sha256(InputStream content) throws IOException {
    DigestInputStream digesting = new DigestInputStream(content, newSha256());
    digesting.transferTo(OutputStream.nullOutputStream());
    return HexFormat.of().formatHex(digesting.getMessageDigest().digest());
  }
}
