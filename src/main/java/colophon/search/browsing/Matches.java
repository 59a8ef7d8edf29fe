package colophon.search.browsing;

import colophon.catalog.filters.Facet;
import colophon.platform.sql.Sql;
import colophon.search.ranking.Matching;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The statements that select the matches of a term and a filter, with the columns that a {@link
 * Tally} of these facets needs.
 *
 * @param term null if every book matches
 * @param filter a condition on {@code book}
 */
record Matches(@Nullable Matching term, Sql filter, Set<Facet> facets) {
  /** Testing a book for a term costs as much as looking up this many of the term's matches. */
  private static final int LOOKUPS_PER_TEST = 2;

  /** Fetching a book costs as much as reading this many entries of the index of the buckets. */
  private static final int ENTRIES_PER_FETCH = 4;

  boolean areAllBooks() {
    return term == null && filter.equals(Sql.TRUE);
  }

  Sql all() {
    return term == null ? fromBooks(filter) : fromSearchEntries(term.lookedUp());
  }

  Sql within(Buckets buckets) {
    if (term == null && !filter.equals(Sql.TRUE)) {
      return fromBooks(
          Sql.of(
              "? and " + Buckets.of("id") + " between ? and ?",
              filter,
              buckets.first(),
              buckets.end() - 1));
    }
    // PostgreSQL cannot see bounds that are subqueries, and so always uses the index.
    Sql range = Sql.of("between (select ?) and (select ?)", buckets.first(), buckets.end() - 1);
    Sql indexed = Sql.of(Buckets.of("book_id") + " ?", range);
    if (term == null) {
      return fromSearchEntries(indexed);
    } else if (buckets.share() * LOOKUPS_PER_TEST < term.share()) {
      return fromSearchEntries(Sql.of("? and ?", indexed, term.checked()));
    } else if (buckets.share() < term.share() * ENTRIES_PER_FETCH) {
      return fromSearchEntries(Sql.of("? and ?", indexed, term.lookedUp()));
    }
    // With zero added, the expression no longer has an index.
    return fromSearchEntries(
        Sql.of(Buckets.of("book_id") + " + 0 ? and ?", range, term.lookedUp()));
  }

  private Sql fromBooks(Sql condition) {
    return Sql.of("select id" + columns("") + " from book where ?", Sql.plannedEachTime(condition));
  }

  /** A search entry has a copy of the facets' columns, and is much narrower than its book. */
  private Sql fromSearchEntries(Sql condition) {
    return Sql.of(
        "select book_id as id" + columns("facet_") + " from book_search where ?",
        filter.equals(Sql.TRUE)
            ? condition
            : Sql.plannedEachTime(
                Sql.of("? and book_id in (select id from book where ?)", condition, filter)));
  }

  private String columns(String prefix) {
    return facets.stream()
        .map(Tally::columnOf)
        .filter(Objects::nonNull)
        .map(column -> ", " + prefix + column + " as " + column)
        .collect(Collectors.joining());
  }
}
