package colophon.search.browsing;

import colophon.catalog.filters.Facet;
import java.util.Map;

/**
 * The counts among all books that meet a term and a filter, or among an even share of them.
 *
 * @param scale how many matches each counted book stands for
 */
record Sample(Tally tally, double scale, boolean exact) {
  static Sample whole(Tally tally) {
    return new Sample(tally, 1, true);
  }

  int total() {
    return scaled(tally.books());
  }

  int scaled(int count) {
    return (int) Math.round(count * scale);
  }

  /** How many of the counted books have each value of the facet, as it is spelt. */
  Map<String, Integer> spellings(Facet facet) {
    return tally.values().getOrDefault(facet, Map.of());
  }
}
