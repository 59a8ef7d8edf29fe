package colophon.formats.tables;

import static java.util.Objects.requireNonNullElse;

import colophon.formats.drafts.ImportColumn;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.ImportProblem;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A delivery or a stocktake may be what a scanner has written: ISBNs without a header, perhaps with
 * quantities.
 */
final class ScanLists {

  private ScanLists() {}

  /** The options with which to read the table again, if it is such a list. */
  static Optional<ImportOptions> optionsFor(Table table, ImportOptions options) {
    if (!options.purpose().hasRelativeStock()
        || !options.hasHeader()
        || !options.columns().isEmpty()) {
      return Optional.empty();
    }
    Row first = table.header();
    boolean hasQuantity = first.width() == 2 && first.cell(1).matches("\\d{1,6}");
    if (!first.cell(0).matches("\\d[\\d -]{7,}[\\dXx]") || (first.width() > 1 && !hasQuantity)) {
      return Optional.empty();
    }
    Map<String, Optional<ImportField>> columns =
        new HashMap<>(Map.of("1", Optional.of(ImportField.ISBN)));
    if (hasQuantity) {
      columns.put("2", Optional.of(ImportField.STOCK));
    }
    return Optional.of(options.withColumns(columns, false));
  }

  /**
   * Without a column for the quantity, each row counts one. That is an accident if an unknown
   * column holds it.
   */
  static List<ImportProblem> warningsFor(
      Table table, List<ImportColumn> columns, ImportOptions options) {
    if (!options.purpose().hasRelativeStock()
        || columns.stream().anyMatch(column -> column.field() == ImportField.STOCK)) {
      return List.of();
    }
    return columns.stream()
        .filter(
            column ->
                (column.field() == null || column.field() == ImportField.ATTRIBUTE)
                    && requireNonNullElse(column.sample(), "").matches("\\d{1,4}"))
        .map(
            column ->
                new ImportProblem(
                    table.header().line(),
                    column.header(),
                    "Each row counts as one, because no column was read as the quantity. If this"
                        + " one holds it, import again with column="
                        + column.header()
                        + ":stock.",
                    false))
        .toList();
  }
}
