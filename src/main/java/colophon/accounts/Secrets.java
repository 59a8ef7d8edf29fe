package colophon.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;

/** Random secrets and their digests. */
final class Secrets {
  private static final Base64.Encoder TEXT = Base64.getUrlEncoder().withoutPadding();

  private Secrets() {}

  static String random(int bytes) {
    byte[] secret = new byte[bytes];
    // Not kept in a static field, where a native image would freeze its seed.
    new SecureRandom().nextBytes(secret);
    return TEXT.encodeToString(secret);
  }

  static String sha256(String secret) {
    try {
      return TEXT.encodeToString(
          MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
