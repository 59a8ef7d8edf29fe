package colophon.formats.values;

import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.FieldType;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a cell that holds one plain field of a book, in the spellings that people use. */
public final class PlainCells {

  /** Turns a cell into the form that {@link BookField#parse} reads, or into null for "unknown". */
  private static final Map<BookField<?>, Function<String, @Nullable Object>> SPELLINGS =
      Map.of(
          BookFields.LANGUAGE, TextCells::language,
          BookFields.PUBLISHER, TextCells::publisher,
          BookFields.PAGES, NumberCells::pages,
          BookFields.EDITION, NumberCells::withoutZeroDecimals,
          BookFields.DESCRIPTION, Html::toText,
          BookFields.COVER_URL, TextCells::coverUrl);

  private PlainCells() {}

  /**
   * Null if the cell says that the value is unknown. A bad value throws {@link
   * InvalidValueException}.
   */
  public static <T> @Nullable T read(BookField<T> field, String cell) {
    Object value =
        SPELLINGS.containsKey(field)
            ? SPELLINGS.get(field).apply(cell)
            : field.type().equals(FieldType.WHOLE_NUMBER) ? NumberCells.count(cell) : cell;
    return value == null ? null : field.parse(value.toString());
  }
}
