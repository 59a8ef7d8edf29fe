package colophon.search.browsing;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.filters.Facet;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The counts among some books.
 *
 * @param values for each facet, the number of books with each value as it is spelt
 */
record Tally(int books, Map<Facet, Map<String, Integer>> values) {
  static final Tally EMPTY = new Tally(0, Map.of());

  /**
   * PostgreSQL reads the books once, and sends each facet as one text, with a line for each value
   * and its count. No value contains a line break.
   *
   * @param books selects {@code id} and the {@link #columnOf column} of each facet
   */
  static Tally of(Sql books, Set<Facet> facets, Database database) {
    List<String> columns = new ArrayList<>(List.of("(select count(*) from found) as books"));
    facets.forEach(facet -> columns.add(linesOf(facet) + " as " + facet.name()));
    Sql select =
        Sql.of("with found as materialized (?) select " + String.join(", ", columns), books);
    return database.rows(select, row -> read(row, facets)).get(0);
  }

  /** The column of {@code book} that a facet counts. Credits have a table of their own. */
  static @Nullable String columnOf(Facet facet) {
    return switch (facet) {
      case GENRE -> "genres";
      case LANGUAGE -> "language";
      case FORMAT -> "format";
      case PUBLISHER -> "publisher";
      case SERIES -> "series_name";
      case DECADE -> "published_order";
      case AUTHOR -> null;
    };
  }

  /** The counts among these books and some others. */
  Tally plus(Tally others) {
    Map<Facet, Map<String, Integer>> sums = new EnumMap<>(Facet.class);
    for (Tally part : List.of(this, others)) {
      part.values.forEach(
          (facet, counts) -> {
            Map<String, Integer> sum = sums.computeIfAbsent(facet, absent -> new HashMap<>());
            counts.forEach((value, count) -> sum.merge(value, count, Integer::sum));
          });
    }
    return new Tally(books + others.books, sums);
  }

  private static String linesOf(Facet facet) {
    return """
    (select string_agg(books || ' ' || value, chr(10))
     from (select value, count(*) as books from (%s) all_values (value) group by value) counts)\
    """
        .formatted(valuesOf(facet));
  }

  /** Selects each value once for every book that has it. */
  private static String valuesOf(Facet facet) {
    return switch (facet) {
      case GENRE -> "select unnest(genres) from found";
      // The offset makes the division round down for years before the common era too.
      case DECADE -> "select (published_order + 100000000) / 100000 * 10 - 10000 from found";
      case AUTHOR ->
          """
          select author_id from (select distinct book_id, author_id from credit
                                 where book_id = any(array(select id from found))) credits\
          """;
      case LANGUAGE, FORMAT, PUBLISHER, SERIES -> "select " + columnOf(facet) + " from found";
    };
  }

  private static Tally read(ResultSet row, Set<Facet> facets) throws SQLException {
    Map<Facet, Map<String, Integer>> values = new EnumMap<>(Facet.class);
    for (Facet facet : facets) {
      Map<String, Integer> counts = new HashMap<>();
      requireNonNullElse(row.getString(facet.name()), "")
          .lines()
          .map(line -> line.split(" ", 2))
          .forEach(
              countAndValue -> counts.put(countAndValue[1], Integer.valueOf(countAndValue[0])));
      values.put(facet, counts);
    }
    return new Tally(row.getInt("books"), values);
  }
}
