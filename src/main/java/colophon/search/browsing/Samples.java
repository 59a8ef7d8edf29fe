package colophon.search.browsing;

import colophon.catalog.filters.BookFilter;
import colophon.catalog.filters.Facet;
import colophon.catalog.filters.FilterPlanner;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.search.ranking.Matching;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the books that counts are taken from. Where there are too many matches to count, those of
 * the first {@link Buckets} stand for all.
 */
@Singleton
class Samples {
  private static final int MAX_EXACT = 10_000;
  private static final int SAMPLE_SIZE = 5_000;

  /** Estimates are rough, so a few more matches are asked for than the sample needs. */
  private static final int SPARE_MATCHES = 300;

  /** An estimate above this is certain to stand for more matches than are counted exactly. */
  private static final int SURELY_TOO_MANY = 11_000;

  private final Database database;
  private final FilterPlanner planner;

  Samples(Database database, FilterPlanner planner) {
    this.database = database;
    this.planner = planner;
  }

  Sample of(@Nullable Matching term, @Nullable BookFilter filter, Set<Facet> facets) {
    double expected = planner.expectedMatches(filter) * (term == null ? 1 : term.share());
    Matches matches = new Matches(term, BookFilter.toSql(filter), facets);
    Sample drawn = expected > SURELY_TOO_MANY ? draw(matches, expected) : null;
    if (drawn != null && (drawn.exact() || drawn.total() > SURELY_TOO_MANY)) {
      return drawn;
    }
    Tally all = Tally.of(Sql.of("? limit " + (MAX_EXACT + 1), matches.all()), facets, database);
    if (all.books() <= MAX_EXACT) {
      return Sample.whole(all);
    }
    return drawn != null ? drawn : draw(matches, MAX_EXACT);
  }

  /** Like {@link #of}, for a caller who does not need the number of matches. */
  Sample withoutTotal(@Nullable Matching term, @Nullable BookFilter filter, Set<Facet> facets) {
    boolean allGenres =
        term == null
            && BookFilter.toSql(filter).equals(Sql.TRUE)
            && facets.equals(Set.of(Facet.GENRE));
    return (allGenres ? storedGenres() : Optional.<Sample>empty())
        .orElseGet(() -> of(term, filter, facets));
  }

  /** The stored counts of the whole catalogue's genres, unless a sample has fewer rows to read. */
  private Optional<Sample> storedGenres() {
    List<Map.Entry<String, Integer>> parts =
        database.rows(
            Sql.of("select name, books from genre_count limit " + SAMPLE_SIZE),
            row -> Map.entry(row.getString(1), row.getInt(2)));
    if (parts.size() == SAMPLE_SIZE) {
      return Optional.empty();
    }
    Map<String, Integer> books = new HashMap<>();
    parts.forEach(part -> books.merge(part.getKey(), part.getValue(), Integer::sum));
    books.values().removeIf(count -> count == 0);
    return Optional.of(Sample.whole(new Tally(0, Map.of(Facet.GENRE, books))));
  }

  /**
   * Whether it is cheaper to check books in some order until this many match than to look up all
   * matches.
   */
  boolean isCommon(Matching term, int wanted) {
    return wanted < term.share() * term.share() * planner.expectedMatches(null);
  }

  /** Counts one range of buckets after another, until they hold enough matches. */
  private Sample draw(Matches matches, double expected) {
    Tally tally = Tally.EMPTY;
    Buckets buckets = Buckets.NONE;
    double total = expected;
    while (tally.books() < SAMPLE_SIZE && !buckets.isLast()) {
      buckets = buckets.next((SAMPLE_SIZE + SPARE_MATCHES - tally.books()) / total);
      tally = tally.plus(Tally.of(matches.within(buckets), matches.facets(), database));
      total = Math.max(1, tally.books()) / buckets.shareSoFar();
    }
    return new Sample(tally, 1 / buckets.shareSoFar(), buckets.isLast());
  }
}
