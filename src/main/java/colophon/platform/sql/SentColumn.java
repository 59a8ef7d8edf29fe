package colophon.platform.sql;

import java.util.Collection;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column whose values are sent to PostgreSQL as text.
 *
 * @param value gives null, a collection for an array, or an object whose text PostgreSQL reads
 */
public record SentColumn<T>(String name, String type, Function<T, @Nullable Object> value) {
  public @Nullable String textOf(T item) {
    Object found = value.apply(item);
    return found instanceof Collection<?> items
        ? Sql.arrayLiteral(items)
        : Objects.toString(found, null);
  }
}
