package colophon.platform.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A statement or part of one. Values are only ever bound to its {@code ?} marks, never pasted in.
 */
public record Sql(String text, List<@Nullable Object> values) {
  public static final Sql TRUE = of("true");
  public static final Sql FALSE = of("false");

  /** A value that is itself an {@code Sql} takes the place of its mark, with its own values. */
  public static Sql of(String template, @Nullable Object... arguments) {
    StringBuilder text = new StringBuilder();
    List<@Nullable Object> values = new ArrayList<>();
    int copied = 0;
    for (Object argument : arguments) {
      int mark = template.indexOf('?', copied);
      text.append(template, copied, mark);
      if (argument instanceof Sql part) {
        text.append(part.text);
        values.addAll(part.values);
      } else {
        text.append('?');
        values.add(argument);
      }
      copied = mark + 1;
    }
    return new Sql(text.append(template, copied, template.length()).toString(), values);
  }

  public static Sql allOf(List<Sql> conditions) {
    return conditions.isEmpty() ? TRUE : join(" and ", conditions);
  }

  /** The list must not be empty. */
  public static Sql anyOf(List<Sql> conditions) {
    return of("(?)", join(" or ", conditions));
  }

  public static Sql join(String separator, List<Sql> parts) {
    return of(String.join(separator, Collections.nCopies(parts.size(), "?")), parts.toArray());
  }

  /** One bound array, so that the statement's text is the same for any number of ids. */
  public static Sql ids(Collection<Long> ids) {
    return of("cast(? as bigint[])", (Object) ids.toArray(new Long[0]));
  }

  public static Sql texts(Collection<String> texts) {
    return of("cast(? as text[])", (Object) texts.toArray(new String[0]));
  }

  /** A list as the text of an array, for where PostgreSQL would need arrays within an array. */
  public static String arrayLiteral(Collection<?> items) {
    return items.stream()
        .map(item -> '"' + item.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"')
        .collect(Collectors.joining(",", "{", "}"));
  }

  /**
   * The arrays as the columns of a table. Subqueries hide their length from PostgreSQL, which would
   * otherwise plan each execution anew.
   */
  public static Sql unnest(Sql... arrays) {
    return of(
        "unnest(" + String.join(", ", Collections.nCopies(arrays.length, "(select ?)")) + ")",
        (Object[]) arrays);
  }

  /** The condition, in a form that makes PostgreSQL plan each execution for its own values. */
  public static Sql plannedEachTime(Sql condition) {
    return of("? and plan_each_time(?)", condition, true);
  }

  /** A value may be an array, which the generated method would compare by its identity. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sql sql
        && text.equals(sql.text)
        && Arrays.deepEquals(values.toArray(), sql.values.toArray());
  }

  @Override
  public int hashCode() {
    return 31 * text.hashCode() + Arrays.deepHashCode(values.toArray());
  }
}
