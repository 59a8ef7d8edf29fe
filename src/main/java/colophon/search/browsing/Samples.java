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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the books that counts are taken from. Every book falls into one of 65,536 buckets by its
 * id. Where there are too many matches to count, those of the first buckets stand for all.
 */
@Singleton
class Samples {
  private static final int MAX_EXACT = 10_000;
  private static final int SAMPLE_SIZE = 5_000;
  private static final int BUCKETS = 65_536;

  /** Estimates are rough, so a tenth more buckets are read than they call for. */
  private static final double MARGIN = 1.1;

  /** An estimate above this is certain to stand for more matches than are counted exactly. */
  private static final int SURELY_TOO_MANY = 11_000;

  /** A table with a row for each book, and a copy of the columns that facets count. */
  private record Table(String name, String id, String columnPrefix) {
    static final Table BOOK = new Table("book", "id", "");
    static final Table SEARCH = new Table("book_search", "book_id", "facet_");

    /** The factor is the golden ratio's share of the buckets, which spreads ids evenly. */
    String bucket() {
      return "((" + id + " * 40503) & 65535)";
    }

    /** With zero added, PostgreSQL does not use the index of the buckets for the order. */
    Sql select(Set<Facet> facets, Sql condition, boolean inIndexOrder) {
      String columns =
          facets.stream()
              .map(Tally::columnOf)
              .filter(Objects::nonNull)
              .map(column -> ", " + columnPrefix + column + " as " + column)
              .collect(Collectors.joining());
      return Sql.of(
          "select %s as id, %s as bucket%s from %s where ?"
              .formatted(id, bucket() + (inIndexOrder ? "" : " + 0"), columns, name),
          condition);
    }
  }

  private final Database database;
  private final FilterPlanner planner;

  Samples(Database database, FilterPlanner planner) {
    this.database = database;
    this.planner = planner;
  }

  Sample of(@Nullable Matching term, @Nullable BookFilter filter, Set<Facet> facets) {
    double expected = planner.expectedMatches(filter) * (term == null ? 1 : term.share());
    Sql books = BookFilter.toSql(filter);
    if (expected > SURELY_TOO_MANY) {
      Sample sample = draw(term, books, facets, expected);
      if (sample.exact() || sample.total() > SURELY_TOO_MANY) {
        return sample;
      }
    }
    Sql matches =
        term == null
            ? Table.BOOK.select(facets, Sql.plannedEachTime(books), false)
            : Table.SEARCH.select(facets, among(books, term.lookedUp()), false);
    Tally all = Tally.of(Sql.of("? limit " + (MAX_EXACT + 1), matches), facets, database);
    return all.books() <= MAX_EXACT ? Sample.whole(all) : draw(term, books, facets, MAX_EXACT);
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
    return Optional.of(Sample.whole(new Tally(0, 0, Map.of(Facet.GENRE, books))));
  }

  /**
   * Whether it is cheaper to check books in some order until this many match than to look up all
   * matches.
   */
  boolean isCommon(Matching term, int wanted) {
    return wanted < term.share() * term.share() * planner.expectedMatches(null);
  }

  /** Counts the fewest whole buckets that hold enough matches. */
  private Sample draw(@Nullable Matching term, Sql books, Set<Facet> facets, double expected) {
    double bound = MARGIN * BUCKETS * SAMPLE_SIZE / expected;
    while (true) {
      Sql first =
          Sql.of(
              "? order by bucket fetch first " + SAMPLE_SIZE + " rows with ties",
              matchesBelow((long) Math.ceil(bound), term, books, facets));
      Tally tally = Tally.of(first, facets, database);
      if (tally.books() >= SAMPLE_SIZE) {
        return new Sample(tally, BUCKETS / (tally.lastBucket() + 1.0), false);
      } else if (bound >= BUCKETS) {
        return Sample.whole(tally);
      }
      bound *= MARGIN * SAMPLE_SIZE / Math.max(1, tally.books());
    }
  }

  /** The bound on the bucket keeps the sort small. Where nothing is sorted, it is left out. */
  private Sql matchesBelow(long bound, @Nullable Matching term, Sql books, Set<Facet> facets) {
    if (term == null && books.equals(Sql.TRUE)) {
      return Table.SEARCH.select(facets, Sql.TRUE, true);
    } else if (term == null) {
      // PostgreSQL can combine the index of the buckets with the filter's.
      Sql within = Sql.of("? and " + Table.BOOK.bucket() + " < ?", books, bound);
      return Table.BOOK.select(facets, Sql.plannedEachTime(within), false);
    } else if (isCommon(term, SAMPLE_SIZE)) {
      return Table.SEARCH.select(facets, among(books, term.checked()), true);
    }
    Sql within = Sql.of("? and " + Table.SEARCH.bucket() + " + 0 < ?", term.lookedUp(), bound);
    return Table.SEARCH.select(facets, among(books, within), false);
  }

  private static Sql among(Sql books, Sql condition) {
    return books.equals(Sql.TRUE)
        ? condition
        : Sql.plannedEachTime(
            Sql.of("? and book_id in (select id from book where ?)", condition, books));
  }
}
