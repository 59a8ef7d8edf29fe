package colophon.platform.limits;

import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;

/** A request exceeds a limit. */
public final class LimitException extends ClientException {
  private final long retryAfterSeconds;

  LimitException(ErrorCode code, String message, long retryAfterSeconds) {
    super(code, message);
    this.retryAfterSeconds = retryAfterSeconds;
  }

  /** Throws if the value is over the limit. {@code what} is the subject of the message. */
  public static void check(ErrorCode code, String what, long figure, long limit) {
    if (figure > limit) {
      throw new LimitException(
          code, what + " is " + figure + ", over the limit of " + limit + ".", 0);
    }
  }

  /** For a value that was measured only until it passed the limit. */
  public static LimitException beyond(ErrorCode code, String what, long limit) {
    return new LimitException(
        code, what + " is at least " + (limit + 1) + ", over the limit of " + limit + ".", 0);
  }

  public static LimitException overloaded() {
    return overloaded("The server is overloaded. Try again in a moment.");
  }

  public static LimitException overloaded(String message) {
    return new LimitException(ErrorCode.OVERLOADED, message, 1);
  }

  /** Zero if waiting would not help. */
  public long retryAfterSeconds() {
    return retryAfterSeconds;
  }
}
