package colophon.catalog.fields;

import colophon.platform.text.InvalidValueException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The kind of value that a {@link BookField} holds.
 *
 * @param sqlType the type of its column
 * @param itemClass the class of the value, or of its items if it is a list
 * @param fromCell reads what {@link #toCell} writes, or throws {@link InvalidValueException}
 */
public record FieldType<T>(String sqlType, Class<?> itemClass, Function<String, T> fromCell) {

  public static final FieldType<String> TEXT = new FieldType<>("text", String.class, cell -> cell);

  public static final FieldType<Integer> WHOLE_NUMBER =
      new FieldType<>("integer", Integer.class, FieldType::wholeNumber);

  public static final FieldType<List<String>> TEXT_LIST = listOf(String.class, line -> line);

  /** A list of items whose {@code toString} is one line, which the parser reads back. */
  static <T> FieldType<List<T>> listOf(Class<T> itemClass, Function<String, T> parser) {
    return new FieldType<>(
        "text[]",
        itemClass,
        cell -> cell.lines().filter(line -> !line.isBlank()).map(parser).toList());
  }

  public static <E extends Enum<E>> FieldType<E> choiceOf(Class<E> choices) {
    return new FieldType<>(
        "text",
        choices,
        cell ->
            Stream.of(choices.getEnumConstants())
                .filter(choice -> choice.name().equalsIgnoreCase(cell))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InvalidValueException(
                            "must be one of " + Arrays.toString(choices.getEnumConstants()))));
  }

  /** Any value as text. Each item of a list has a line of its own, and null is empty. */
  public static String toCell(@Nullable Object value) {
    return value instanceof List<?> items
        ? items.stream().map(String::valueOf).collect(Collectors.joining("\n"))
        : Objects.toString(value, "");
  }

  public boolean isList() {
    return sqlType.endsWith("[]");
  }

  private static Integer wholeNumber(String cell) {
    try {
      return Integer.valueOf(cell);
    } catch (NumberFormatException e) {
      throw new InvalidValueException("must be a whole number");
    }
  }
}
