package colophon.formats.tables.columns;

import colophon.catalog.values.Attribute;
import colophon.formats.drafts.ImportField;
import colophon.formats.files.ImportProblem;
import colophon.formats.tables.rows.Row;
import colophon.formats.values.text.CellText;
import colophon.platform.text.Folding;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Keeps the cells that gave no other field as attributes, each under its column's header. */
final class AttributeReader {
  /** Beside a column of whole names, these only repeat it. */
  private static final Set<ImportField> NAME_PARTS =
      EnumSet.of(
          ImportField.AUTHOR_FIRST_NAME,
          ImportField.AUTHOR_LAST_NAME,
          ImportField.AUTHOR_ROLES,
          ImportField.ADDITIONAL_ROLES);

  /** Leaves room for the number that tells two columns with one header apart. */
  private static final int MAX_REPEATED_NAME_LENGTH = Attribute.MAX_NAME_LENGTH - 10;

  /** The column is null for one that no field uses. */
  private record Kept(int index, String name, @Nullable Column column) {}

  private final List<Kept> kept = new ArrayList<>();

  AttributeReader(List<String> headers, List<Column> used, IntPredicate keptUnasked) {
    Set<String> names = new HashSet<>();
    for (int index = 0; index < headers.size(); index++) {
      int at = index;
      Column column = used.stream().filter(c -> c.index == at).findFirst().orElse(null);
      boolean asked = column != null && column.field() == ImportField.ATTRIBUTE;
      boolean repeats = column != null && NAME_PARTS.contains(column.field());
      if (asked || (keptUnasked.test(index) && !repeats)) {
        kept.add(new Kept(index, unusedName(headers.get(index), index, names), column));
      }
    }
  }

  /** The indexes of the columns whose values are kept. */
  List<Integer> indexes() {
    return kept.stream().map(Kept::index).toList();
  }

  /** Call it after all other fields have been read. */
  List<Attribute> read(RowValues values) {
    Row row = values.source();
    List<Attribute> attributes = new ArrayList<>();
    int length = 0;
    for (Kept column : kept) {
      String value = isLeft(column, values) ? value(column, values) : null;
      if (value == null) {
        continue;
      }
      length += Text.length(column.name) + Text.length(value);
      if (attributes.size() == Attribute.MAX_PER_BOOK || length > Attribute.MAX_TOTAL_LENGTH) {
        String message =
            "A book can have at most %d attributes, with %d characters in all. This column and those after it were not kept as attributes."
                .formatted(Attribute.MAX_PER_BOOK, Attribute.MAX_TOTAL_LENGTH);
        values.problems.add(new ImportProblem(row.line(), column.name, message, false));
        break;
      }
      attributes.add(new Attribute(column.name, value));
    }
    return attributes;
  }

  private static boolean isLeft(Kept kept, RowValues values) {
    Column column = kept.column;
    return column == null || column.field() == ImportField.ATTRIBUTE || values.isLost(column);
  }

  /** "None" and "unknown" are kept, because in an owner's column they may be real answers. */
  private static @Nullable String value(Kept column, RowValues values) {
    String cell = CellText.unwrapped(values.source().cell(column.index));
    try {
      return CellText.isMissingValue(cell) ? null : Text.prose(cell, Attribute.MAX_VALUE_LENGTH);
    } catch (InvalidValueException e) {
      values.report(column.name, cell, e.reason());
      return null;
    }
  }

  private static String unusedName(String header, int index, Set<String> taken) {
    String printable = Text.collapseSpaces(header.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cf}]", " "));
    String base = printable.isBlank() ? "Column " + (index + 1) : printable;
    String name = base;
    for (int number = 2; !taken.add(Folding.fold(name)); number++) {
      name = Text.truncate(base, MAX_REPEATED_NAME_LENGTH).strip() + " (" + number + ")";
    }
    return name;
  }
}
