package colophon.api;

import colophon.sql.Batches;
import colophon.sql.Database;
import colophon.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The rows of one table that meet a condition, in one order. Every method takes one statement. For
 * the methods that take parents, the condition names the parent's id as {@code parent.id}, and the
 * page is cut for each parent in SQL.
 */
public record Listing<T extends NodeEntity>(
    Database database, Class<T> type, String table, Sql where, SortOrder order) {

  public List<T> page(Page page) {
    return database.entities(type, select(page));
  }

  public List<List<T>> pages(List<? extends NodeEntity> parents, Page page) {
    return forEach(parents, select(page), false, (entity, key) -> entity);
  }

  public Slice<T> slice(Window window) {
    Sql columns = Sql.of(table + ".*, cast(? as text) as tag", order.keyAsText());
    List<Slice.Item<T>> rows =
        database.taggedEntities(type, select(columns, window)).stream()
            .map(row -> item(row.entity(), row.tag()))
            .toList();
    return Slice.of(rows, window, this::total);
  }

  public int total() {
    return database.rows(count(), row -> row.getInt(1)).get(0);
  }

  public List<Slice<T>> slices(List<? extends NodeEntity> parents, Window window) {
    List<List<Slice.Item<T>>> rows =
        forEach(parents, select(Sql.of("*"), window), window.fromEnd(), this::item);
    // The first totalCount that is asked for counts for all the parents.
    List<Integer> totals = new ArrayList<>();
    IntFunction<Integer> total =
        index -> {
          if (totals.isEmpty()) {
            totals.addAll(counts(parents));
          }
          return totals.get(index);
        };
    return IntStream.range(0, parents.size())
        .mapToObj(index -> Slice.of(rows.get(index), window, () -> total.apply(index)))
        .toList();
  }

  public List<Integer> counts(List<? extends NodeEntity> parents) {
    return onceEach(
        parents,
        ids ->
            database.rows(
                Sql.of("select (?) from ? order by parent.place", count(), asTable(ids)),
                row -> row.getInt(1)));
  }

  private <R> List<List<R>> forEach(
      List<? extends NodeEntity> parents,
      Sql select,
      boolean reversed,
      BiFunction<T, String, R> reader) {
    return onceEach(
        parents,
        ids -> {
          Sql sql =
              Sql.of(
                  "select "
                      + table
                      + ".*, parent.place || ' ' || ? as tag from ? cross join lateral (?) "
                      + table
                      + " order by parent.place, ?",
                  order.keyAsText(),
                  asTable(ids),
                  select,
                  order.orderBy(id(), reversed));
          return Batches.byPlace(ids.size(), database.taggedEntities(type, sql), reader);
        });
  }

  private Sql select(Page page) {
    return Sql.of(
        "select * from " + table + " where ? order by ? limit ? offset ?",
        where,
        order.orderBy(id(), false),
        page.limit(),
        page.offset());
  }

  private Sql select(Sql columns, Window window) {
    List<Sql> conditions = new ArrayList<>(List.of(where));
    if (window.after() != null) {
      conditions.add(order.beyond(window.after(), id(), false));
    }
    if (window.before() != null) {
      conditions.add(order.beyond(window.before(), id(), true));
    }
    return Sql.of(
        "select ? from " + table + " where ? order by ? limit ?",
        columns,
        Sql.allOf(conditions),
        order.orderBy(id(), window.fromEnd()),
        window.size() + 1);
  }

  private Sql count() {
    return Sql.of("select count(*) from " + table + " where ?", where);
  }

  private Slice.Item<T> item(T entity, String key) {
    return new Slice.Item<>(entity, new Cursor(order.name(), entity.getId(), key));
  }

  private String id() {
    return table + ".id";
  }

  private static <R> List<R> onceEach(
      List<? extends NodeEntity> parents, Function<List<Long>, List<R>> load) {
    return Batches.onceEach(NodeEntity.ids(parents), load);
  }

  private static Sql asTable(List<Long> ids) {
    return Sql.of("unnest(?) with ordinality parent (id, place)", Sql.ids(ids));
  }
}
