package colophon.search.browsing;

import colophon.catalog.filters.Facet;
import java.util.Map;

/**
 * The counts among all books that meet a term and a filter, or among an even share of them.
 *
 * @param total the number of all matches
 * @param exact whether the tally covers all matches
 */
record Sample(Tally tally, int total, boolean totalIsExact, boolean exact) {
  static Sample whole(Tally tally) {
    return new Sample(tally, tally.books(), true, true);
  }

  static Sample estimating(int total, Tally part) {
    return new Sample(part, total, false, false);
  }

  Sample withCountedTotal(int counted) {
    return exact ? this : new Sample(tally, counted, true, false);
  }

  /** The number of matches that this many of the counted books stand for. */
  int scaled(int count) {
    return exact ? count : (int) Math.round((double) count * total / tally.books());
  }

  /** How many of the counted books have each value of the facet, as it is spelt. */
  Map<String, Integer> spellings(Facet facet) {
    return tally.values().getOrDefault(facet, Map.of());
  }
}
