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
  private static final int MAX_EXACT = 30_000;
  private static final int SAMPLE_SIZE = 5_000;

  /** Estimates are rough, so a few more matches are asked for than the sample needs. */
  private static final int SPARE_MATCHES = 300;

  /** An estimate above this is certain to stand for more matches than are counted exactly. */
  private static final int SURELY_TOO_MANY = 2 * MAX_EXACT;

  private final Database database;
  private final FilterPlanner planner;

  Samples(Database database, FilterPlanner planner) {
    this.database = database;
    this.planner = planner;
  }

  Sample of(@Nullable Matching term, @Nullable BookFilter filter, Set<Facet> facets) {
    Matches matches = new Matches(term, BookFilter.toSql(filter), facets);
    if (matches.areAllBooks()) {
      return ofAllBooks(matches);
    }
    double expected = planner.expectedMatches(filter) * (term == null ? 1 : term.share());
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

  /** The stored counts of the whole catalogue's genres, unless a sample has fewer rows to read. */
  Optional<Sample> storedGenres() {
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

  /** The size of the catalogue is always counted, which reads only an index. */
  private Sample ofAllBooks(Matches all) {
    int total = database.longs(Sql.of("select count(*) from book")).get(0).intValue();
    if (all.facets().isEmpty()) {
      return Sample.whole(new Tally(total, Map.of()));
    }
    return total <= MAX_EXACT
        ? Sample.whole(Tally.of(all.all(), all.facets(), database))
        : draw(all, total).withCountedTotal(total);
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
    return buckets.isLast() ? Sample.whole(tally) : Sample.estimating((int) total, tally);
  }
}
