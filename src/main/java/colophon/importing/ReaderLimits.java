package colophon.importing;

/** The limits of an import by someone who is no editor. */
final class ReaderLimits {
  static final long MAX_BYTES = 10L << 20;
  static final int MAX_ROWS = 20_000;

  private ReaderLimits() {}
}
