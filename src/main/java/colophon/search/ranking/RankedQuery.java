package colophon.search.ranking;

import colophon.catalog.filters.FilterPlan;
import colophon.platform.api.paging.Page;
import colophon.platform.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One statement that takes the steps of a {@link Matching} in turn, and ends once the page is full.
 *
 * <p>Each step takes its most popular matches in batches, and ranks each batch by itself. That
 * bounds the work for a common word, and a longer list still begins with every shorter one.
 */
final class RankedQuery {
  private static final int BATCH = 50;

  /** For each match that is wanted, at most this many books are read in the order of popularity. */
  private static final int MAX_READS_PER_MATCH = 400;

  private static final Sql COLUMNS = Sql.of("book_id, title_key, short_key, words, renown");

  private final List<Sql> queries = new ArrayList<>();
  private final List<String> hits = new ArrayList<>();
  private final FilterPlan filter;
  private final int candidates;

  private RankedQuery(FilterPlan filter, Page page) {
    this.filter = filter;
    this.candidates = Math.max(1, (page.offset() + page.limit() + BATCH - 1) / BATCH) * BATCH;
  }

  /**
   * @param ifAnyHit a last step, which is taken only if the others have found a book
   * @param books the size of the catalogue
   */
  static Sql of(
      Matching matching,
      @Nullable Step ifAnyHit,
      FilterPlan filter,
      Page page,
      double books,
      Sql columns) {
    RankedQuery query = new RankedQuery(filter, page);
    matching.steps().forEach(step -> query.add(step, books));
    if (ifAnyHit != null) {
      Sql anyHit = Sql.of("exists (?)", query.hitsSoFar());
      query.add(ifAnyHit.onlyIf(anyHit), books);
    }
    // A lateral subquery with a limit runs once for each hit, so the hits keep their order.
    return Sql.of(
        """
        with ?
        select found.* from (? limit (select ?) offset (select ?)) hit
        cross join lateral (select ? from book where id = hit.book_id limit 1) found
        """,
        Sql.join(",\n", query.queries),
        query.hitsSoFar(),
        page.limit(),
        page.offset(),
        columns);
  }

  private void add(Step step, double books) {
    String name = "step" + hits.size();
    // Reading books by popularity takes candidates / share rows. Sorting takes share * books.
    boolean common = !filter.narrow() && candidates < step.share() * step.share() * books;
    Sql matches = common ? popularFirst(name + "_popular", step) : sorted(step.lookedUp());
    Sql batch = Sql.of(candidates > BATCH ? "(row_number() over () - 1) / " + BATCH + ", " : "");
    queries.add(
        Sql.of(
            name + " as (select book_id from (?) match order by ??, renown desc, book_id)",
            matches,
            batch,
            step.rank()));
    hits.add("select book_id from " + name);
  }

  /**
   * Adding zero keeps PostgreSQL from reading the index of popularity, which a rare word would
   * exhaust.
   */
  private Sql sorted(Sql condition) {
    return Sql.of(
        "select ? from book_search where ? order by renown + 0 desc, book_id limit " + candidates,
        COLUMNS,
        wanted(condition));
  }

  /**
   * Gives the same rows as {@link #sorted}, which it needs only if the popular books have too few
   * matches.
   */
  private Sql popularFirst(String name, Step step) {
    queries.add(
        Sql.of(
            name
                + " as (select * from (select ? from book_search order by renown desc, book_id"
                + " limit "
                + candidates * MAX_READS_PER_MATCH
                + ") popular where ? limit "
                + candidates
                + ")",
            COLUMNS,
            wanted(step.checked())));
    return Sql.of(
        "select * from " + name + " union all (?) limit " + candidates,
        sorted(
            Sql.of(
                "? and book_id <> all(array(select book_id from " + name + "))", step.lookedUp())));
  }

  /** The condition, for books that meet the filter and that no earlier step has found. */
  private Sql wanted(Sql condition) {
    List<Sql> conditions = new ArrayList<>(List.of(condition));
    if (!hits.isEmpty()) {
      conditions.add(Sql.of("book_id <> all(array(?))", hitsSoFar()));
    }
    if (filter.narrow()) {
      conditions.add(Sql.of("book_id in (select id from book where ?)", filter.where()));
    } else if (!filter.where().equals(Sql.TRUE)) {
      conditions.add(Sql.of("(select ? from book where id = book_id)", filter.where()));
    }
    return Sql.allOf(conditions);
  }

  /** In the order of the steps. PostgreSQL starts on one only when those before it are used up. */
  private Sql hitsSoFar() {
    return Sql.of(String.join(" union all ", hits));
  }
}
