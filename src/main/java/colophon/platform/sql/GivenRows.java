package colophon.platform.sql;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Objects as the rows of a table named {@code given}, from which a statement can select.
 *
 * <p>The values travel as arrays of text. The statement therefore has one form for a single row and
 * one for any other number, whichever values are null, and PostgreSQL plans each form once.
 */
public final class GivenRows<T> {
  private final List<T> items;
  private final List<SentColumn<T>> columns = new ArrayList<>();

  private GivenRows(List<T> items) {
    this.items = items;
  }

  public static <T> GivenRows<T> of(List<T> items) {
    return new GivenRows<>(items);
  }

  /** Adds a {@link SentColumn}. */
  public GivenRows<T> column(String name, String type, Function<T, @Nullable Object> value) {
    return column(new SentColumn<>(name, type, value));
  }

  public GivenRows<T> column(SentColumn<T> column) {
    columns.add(column);
    return this;
  }

  /** What follows {@code from}. */
  public Sql table() {
    return items.size() == 1 ? oneRow(items.get(0)) : manyRows();
  }

  /** PostgreSQL takes longer to unpack an array for each column than to store the row. */
  private Sql oneRow(T item) {
    return Sql.of(
        "(select ? from (select ? offset 0) sent (texts)) given",
        casts(index -> "texts[" + (index + 1) + "]"),
        Sql.texts(columns.stream().map(column -> column.textOf(item)).toList()));
  }

  private Sql manyRows() {
    return Sql.of(
        "(select ? from ? sent (?)) given",
        casts(index -> columns.get(index).name()),
        Sql.unnest(
            columns.stream()
                .map(column -> Sql.texts(items.stream().map(column::textOf).toList()))
                .toArray(Sql[]::new)),
        Sql.of(columns.stream().map(SentColumn::name).collect(joining(", "))));
  }

  private Sql casts(IntFunction<String> text) {
    return Sql.of(
        IntStream.range(0, columns.size())
            .mapToObj(
                index -> {
                  SentColumn<T> column = columns.get(index);
                  return "cast("
                      + text.apply(index)
                      + " as "
                      + column.type()
                      + ") as "
                      + column.name();
                })
            .collect(joining(", ")));
  }
}
