package colophon.server;

/** A GraphQL error that is meant for the caller: its message is shown, and it is not logged. */
public class ClientException extends RuntimeException {
  private final String code;

  /** The code appears as {@code extensions.code}. */
  public ClientException(String code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  public static ClientException badInput(String message) {
    return new ClientException("BAD_USER_INPUT", message);
  }

  /** A refusal that says what is needed, such as "the role EDITOR". */
  public static ClientException refused(boolean anonymous, String needed) {
    return anonymous
        ? new ClientException(
            "UNAUTHENTICATED",
            "This needs "
                + needed
                + ". Call login, and send its token as \"Authorization: Bearer <token>\".")
        : new ClientException("FORBIDDEN", "This needs " + needed + ".");
  }

  public String code() {
    return code;
  }
}
