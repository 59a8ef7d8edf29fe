package colophon.api;

/** Ends a {@link Change}: its transaction rolls back, and the mutation returns the error. */
public final class Rejection extends RuntimeException {
  private final transient UserError error;

  public Rejection(UserError error) {
    super(error.message(), null, false, false);
    this.error = error;
  }

  public UserError error() {
    return error;
  }
}
