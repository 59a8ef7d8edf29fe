package colophon.formats.files;

/** The file as a whole cannot be imported. The message tells its sender why, and what to do. */
public class UnreadableFileException extends RuntimeException {
  public UnreadableFileException(String message) {
    super(message);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
