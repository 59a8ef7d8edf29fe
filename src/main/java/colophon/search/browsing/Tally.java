package colophon.search.browsing;

import colophon.catalog.filters.Facet;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What one statement has counted among some books.
 *
 * @param lastBucket the largest bucket of these books; see {@link Samples}
 * @param values for each facet, the number of books with each value as it is spelt
 */
record Tally(int books, int lastBucket, Map<Facet, Map<String, Integer>> values) {
  /** The row without a facet has the totals. */
  private record Row(@Nullable String facet, String value, int books) {}

  /**
   * Fetching the books costs more than counting them, so they are fetched once for all facets.
   *
   * @param books selects {@code id}, {@code bucket} and the {@link #columnOf column} of each facet
   */
  static Tally of(Sql books, Set<Facet> facets, Database database) {
    List<Sql> counts = new ArrayList<>();
    counts.add(Sql.of("select null, cast(coalesce(max(bucket), 0) as text), count(*) from found"));
    facets.forEach(facet -> counts.add(countsOf(facet)));
    List<Row> rows =
        database.rows(
            Sql.of("with found as materialized (?) ?", books, Sql.join(" union all ", counts)),
            row -> new Row(row.getString(1), row.getString(2), row.getInt(3)));
    Map<Facet, Map<String, Integer>> values = new EnumMap<>(Facet.class);
    for (Facet facet : facets) {
      values.put(
          facet,
          rows.stream()
              .filter(row -> facet.name().equals(row.facet()))
              .collect(Collectors.toMap(Row::value, Row::books)));
    }
    Row totals = rows.stream().filter(row -> row.facet() == null).findAny().orElseThrow();
    return new Tally(totals.books(), Integer.parseInt(totals.value()), values);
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

  private static Sql countsOf(Facet facet) {
    return Sql.of(
        """
        select cast(? as text), cast(value as text) collate "C", count(*) from (?) each_book (value)
        where value is not null group by value\
        """,
        facet.name(),
        Sql.of(valuesOf(facet)));
  }

  private static String valuesOf(Facet facet) {
    return switch (facet) {
      case GENRE -> "select unnest(genres) from found";
      // The offset makes the division round down for years before the common era too.
      case DECADE -> "select (published_order + 100000000) / 100000 * 10 - 10000 from found";
      case AUTHOR ->
          "select author_id from credit where book_id = any(array(select id from found))"
              + " group by book_id, author_id";
      case LANGUAGE, FORMAT, PUBLISHER, SERIES -> "select " + columnOf(facet) + " from found";
    };
  }
}
