package colophon.server.limits;

import colophon.server.ClientException;

/** A refusal by a limit. */
public final class LimitException extends ClientException {
  private final long retryAfterSeconds;

  LimitException(String code, String message, long retryAfterSeconds) {
    super(code, message);
    this.retryAfterSeconds = retryAfterSeconds;
  }

  /** Refuses a figure over its limit, with the code {@code <kind>_LIMIT_EXCEEDED}. */
  public static void check(String kind, String what, long figure, long limit) {
    if (figure > limit) {
      throw new LimitException(
          kind + "_LIMIT_EXCEEDED",
          what + " is " + figure + ", over the limit of " + limit + ".",
          0);
    }
  }

  /** For a figure that was not worth measuring to its end. */
  public static LimitException beyond(String kind, String what, long limit) {
    return new LimitException(
        kind + "_LIMIT_EXCEEDED",
        what + " is at least " + (limit + 1) + ", over the limit of " + limit + ".",
        0);
  }

  public static LimitException overloaded() {
    return new LimitException("OVERLOADED", "The server is overloaded. Try again in a moment.", 1);
  }

  /** Zero if waiting would not help. */
  public long retryAfterSeconds() {
    return retryAfterSeconds;
  }
}
