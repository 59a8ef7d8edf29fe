package colophon.catalog.books;

import colophon.catalog.values.SeriesEntry;
import colophon.platform.api.paging.Page;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Columns;
import colophon.platform.sql.Database;
import colophon.platform.sql.Projected;
import colophon.platform.sql.Reads;
import colophon.platform.sql.Sql;
import colophon.platform.text.Folding;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

/** The fields that lead from a book to the others of its series. */
@GraphQLApi
public class SeriesApi {

  private static final String WITHOUT_NUMBER =
      " Null if there is none, or if this book's position has no number.";

  private final Database database;

  SeriesApi(Database database) {
    this.database = database;
  }

  @NonNull
  @Description("A page of the books of the series, by their position. Those without one come last.")
  @Projected
  public List<List<@NonNull Book>> books(
      @Source List<SeriesEntry> entries,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    Page page = Page.of(limit, offset);
    List<String> keys = entries.stream().map(entry -> Folding.key(entry.name())).toList();
    List<String> distinct = keys.stream().distinct().toList();
    Columns<Book> columns = database.columns(Book.class);
    Sql sql =
        Sql.of(
            """
            select found.*, series.place || ' ' as tag
            from ? with ordinality series (key, place) cross join lateral (
              select ? from book where series_key = series.key order by series_order, id limit ? offset ?) found
            """,
            Sql.unnest(Sql.texts(distinct)),
            columns.of("book"),
            page.limit(),
            page.offset());
    Iterator<List<Book>> pages =
        Batches.<Book, Book>byPlace(
                distinct.size(), database.taggedEntities(columns, sql), (book, detail) -> book)
            .iterator();
    Map<String, List<Book>> byKey = new HashMap<>();
    distinct.forEach(key -> byKey.put(key, pages.next()));
    return keys.stream().map(key -> byKey.getOrDefault(key, List.of())).toList();
  }

  @Description("The book with the nearest lower position in the series." + WITHOUT_NUMBER)
  @Projected
  @Reads
  public List<@Nullable Book> previousInSeries(@Source List<Book> books) {
    return neighbours(books, "<", "desc");
  }

  @Description("The book with the nearest higher position in the series." + WITHOUT_NUMBER)
  @Projected
  @Reads
  public List<@Nullable Book> nextInSeries(@Source List<Book> books) {
    return neighbours(books, ">", "asc");
  }

  /** Of several editions at one position, it prefers the same language and then the same format. */
  private List<@Nullable Book> neighbours(List<Book> books, String comparison, String direction) {
    return Batches.byId(
        database,
        Book.class,
        "book",
        Book.ids(books),
        Sql.of(
            """
            (select other.id from book own join book other using (series_key)
             where own.id = ? and other.series_order %s own.series_order
             order by other.series_order %s, other.language is distinct from own.language,
                      other.format is distinct from own.format, other.id limit 1)
            """
                .formatted(comparison, direction),
            Batches.WANTED_ID));
  }
}
