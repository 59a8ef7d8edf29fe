package colophon.formats.tables.columns;

import static java.util.Objects.requireNonNullElse;

import colophon.formats.drafts.ImportField;
import colophon.formats.files.ImportProblem;
import colophon.formats.tables.rows.Row;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one row, by field. A bad value becomes a problem, and reading goes on without it.
 */
final class RowValues {
  private static final int MAX_QUOTED_LENGTH = 60;
  private static final Set<ImportField> COUNTS =
      Set.of(ImportField.PAGES, ImportField.STOCK, ImportField.POPULARITY);

  final List<ImportProblem> problems = new ArrayList<>();

  private final Map<ImportField, List<Column>> columns;
  private final Row row;
  private final BitSet consulted = new BitSet();

  RowValues(Map<ImportField, List<Column>> columns, Row row) {
    this.columns = columns;
    this.row = row;
  }

  Row source() {
    return row;
  }

  int line() {
    return row.line();
  }

  /** Whether no field has read the column's cell, nor the same text from a better column. */
  boolean isLost(Column column) {
    String cell = column.cell(row);
    return !cell.isEmpty()
        && columns.getOrDefault(column.field(), List.of()).stream()
            .noneMatch(other -> consulted.get(other.index) && other.cell(row).equals(cell));
  }

  /** Notes that the column's cell was of no use after all. */
  void leave(Column column) {
    consulted.clear(column.index);
  }

  /** The field's first cell that is not empty, unchecked. */
  String text(ImportField field) {
    return requireNonNullElse(first(field, cell -> cell), "");
  }

  /** The first good value among the field's columns. */
  <T> @Nullable T first(ImportField field, Function<String, @Nullable T> rule) {
    return firstByColumn(field, (column, cell) -> rule.apply(cell));
  }

  <T> @Nullable T firstByColumn(ImportField field, BiFunction<Column, String, @Nullable T> rule) {
    for (Column column : columns.getOrDefault(field, List.of())) {
      T value = read(column, rule);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** The good values of all the field's columns. */
  <T> List<T> all(ImportField field, BiFunction<Column, String, @Nullable List<T>> rule) {
    List<T> values = new ArrayList<>();
    for (Column column : columns.getOrDefault(field, List.of())) {
      List<T> ofColumn = read(column, rule);
      if (ofColumn != null) {
        values.addAll(ofColumn);
      }
    }
    return values;
  }

  /** The reason follows the quoted cell. */
  void report(Column column, String reason) {
    if (column.field().isPrivate()) {
      // Other editors may read the job.
      problems.add(
          new ImportProblem(row.line(), column.header, "The value " + reason + ".", false));
    } else {
      report(column.header, column.cell(row), reason);
    }
  }

  void report(String header, String cell, String reason) {
    problems.add(new ImportProblem(row.line(), header, message(cell, reason), false));
  }

  /** Reports a cell that makes the whole row unusable. */
  void reject(Column column, String reason) {
    String message = message(column.cell(row), reason);
    problems.add(new ImportProblem(row.line(), column.header, message, true));
  }

  /** For the first of the fields that has a cell in this row. */
  void report(List<ImportField> fields, String reason) {
    fields.stream()
        .flatMap(field -> columns.getOrDefault(field, List.of()).stream())
        .filter(column -> !column.cell(row).isEmpty())
        .findFirst()
        .ifPresent(column -> report(column, reason));
  }

  private static String message(String cell, String reason) {
    String start = Text.truncate(cell, MAX_QUOTED_LENGTH);
    String more = start.length() < cell.length() ? "…" : "";
    return '"' + Text.collapseSpaces(start) + more + "\" " + reason + ".";
  }

  private <T> @Nullable T read(Column column, BiFunction<Column, String, @Nullable T> rule) {
    String cell = column.cell(row);
    consulted.set(column.index);
    if (row.isNumber(column.index) && COUNTS.contains(column.field()) && cell.contains(".")) {
      // As text, 1.125 would be read as a thousand and more.
      report(column, "must be a whole number");
      return null;
    }
    try {
      return cell.isEmpty() ? null : rule.apply(column, cell);
    } catch (InvalidValueException e) {
      report(column, e.reason());
      return null;
    }
  }
}
