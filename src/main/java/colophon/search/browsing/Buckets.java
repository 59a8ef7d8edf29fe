package colophon.search.browsing;

/**
 * A range of the 65,536 buckets into which books fall by their id. The buckets are a fixed shuffle,
 * so the books of any range are an even share of the catalogue.
 *
 * @param end the first bucket after the range
 */
record Buckets(int first, int end) {
  private static final int COUNT = 65_536;

  static final Buckets NONE = new Buckets(0, 0);

  /**
   * The bucket of an id, as the indexes spell it. The factor is the golden ratio's share of the
   * buckets, which spreads ids evenly.
   */
  static String of(String id) {
    return "((" + id + " * 40503) & 65535)";
  }

  /** The range that follows this one and holds this share of all books, or else the rest. */
  Buckets next(double share) {
    return new Buckets(end, (int) Math.min(COUNT, end + Math.ceil(share * COUNT)));
  }

  double share() {
    return (double) (end - first) / COUNT;
  }

  /** The share of the books that are in this range or before it. */
  double shareSoFar() {
    return (double) end / COUNT;
  }

  boolean isLast() {
    return end == COUNT;
  }
}
