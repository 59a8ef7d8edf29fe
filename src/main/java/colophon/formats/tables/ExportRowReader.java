package colophon.formats.tables;

import colophon.catalog.fields.BookFields;
import colophon.exporting.ExportColumns;
import colophon.exporting.Formulas;
import colophon.exporting.LongCells;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.DraftOrigin;
import colophon.formats.drafts.ImportColumn;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.ImportProblem;
import colophon.formats.tables.columns.RowReader;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Table;
import colophon.platform.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.StreamSupport;

/**
 * Reads an export. Its values are taken as they stand: a title is not searched for a series, nor a
 * name for a comma.
 */
final class ExportRowReader implements RowReader {
  private final Table table;
  private final ImportOptions options;
  private final Map<String, Integer> places = new HashMap<>();
  private final Map<String, Integer> attributePlaces = new LinkedHashMap<>();
  private final List<ImportColumn> columns = new ArrayList<>();
  private final Map<ImportField, String> locations;
  private final int rows;

  private ExportRowReader(Table table, ImportOptions options) {
    this.table = table;
    this.options = options;
    for (int index = 0; index < table.header().cells().size(); index++) {
      String header = table.header().cell(index);
      Optional<ImportField> override =
          options
              .columns()
              .getOrDefault(ImportOptions.keyOfPosition(index), options.columns().get(header));
      boolean ignored = override != null && override.isEmpty();
      boolean used = ExportColumns.HEADERS.contains(header) && !ignored;
      boolean kept =
          !used
              && !ignored
              && !header.isEmpty()
              && (override == null
                  ? options.keepOtherColumns()
                  : override.get() == ImportField.ATTRIBUTE);
      if (used) {
        places.putIfAbsent(header, index);
      } else if (kept) {
        attributePlaces.putIfAbsent(header, index);
      }
      if (!header.isEmpty() && !(used && header.equals(ExportColumns.ID))) {
        columns.add(
            ImportColumn.at(
                index,
                Text.truncate(Text.collapseSpaces(header), 100),
                used ? fieldOf(header) : kept ? ImportField.ATTRIBUTE : null,
                null));
      }
    }
    locations = RowReader.locations(columns);
    rows = (int) StreamSupport.stream(table.rows().spliterator(), false).count();
  }

  /** Every column that is no plain field belongs to the credits. */
  static ImportField fieldOf(String header) {
    return BookFields.all().stream()
        .filter(field -> field.name().equals(header))
        .findFirst()
        .map(ImportField::of)
        .orElse(ImportField.AUTHORS);
  }

  /** Empty for any other file. */
  static Optional<RowReader> of(Table table, ImportOptions options) {
    return ExportColumns.belongToAnExport(table.header().cells())
        ? Optional.of(new ExportRowReader(table, options))
        : Optional.empty();
  }

  @Override
  public boolean isPersonal() {
    return false;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public List<ImportColumn> columns() {
    return columns;
  }

  @Override
  public List<ImportProblem> problems() {
    return List.of();
  }

  @Override
  public Optional<BookDraft> read(Row written) {
    List<String> headers = table.header().cells();
    Row row = new Row(written.line(), LongCells.join(headers, written.cells()));
    if (row.cells().size() > headers.size()) {
      return Optional.of(BookDraft.rejected(row.line(), "The row has more cells than the header."));
    }
    return Optional.of(
        new ExportRow(row.line(), cellsOf(row, places), cellsOf(row, attributePlaces))
            .draft(options.currency(), new DraftOrigin(locations, headers, row.cells(), true)));
  }

  private Map<String, String> cellsOf(Row row, Map<String, Integer> wanted) {
    Map<String, String> cells = new LinkedHashMap<>();
    wanted.forEach(
        (column, place) -> {
          String cell = row.cell(place);
          if (!cell.isEmpty()) {
            cells.put(column, table.delimited() ? Formulas.unguard(cell) : cell);
          }
        });
    return cells;
  }
}
