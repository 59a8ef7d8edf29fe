package colophon.formats.tables;

import colophon.catalog.fields.BookFields;
import colophon.exporting.ExportColumns;
import colophon.exporting.Formulas;
import colophon.exporting.LongCells;
import colophon.exporting.RowBase;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.DraftOrigin;
import colophon.formats.drafts.IdSet;
import colophon.formats.drafts.ImportColumn;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.drafts.TiedRow;
import colophon.formats.files.ImportProblem;
import colophon.formats.files.UnreadableFileException;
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
  private final int basePlace;
  private final IdSet tied = new IdSet();
  private final IdSet tiedTwice = new IdSet();
  private int rows;

  private ExportRowReader(Table table, ImportOptions options) {
    this.table = table;
    this.options = options;
    basePlace = table.header().cells().indexOf(RowBase.HEADER);
    if (basePlace >= 0 && options.purpose().hasRelativeStock()) {
      throw new UnreadableFileException(
          "An editable export cannot be a delivery or a stocktake. Import it as it is to apply the"
              + " cells that were edited, or remove all its columns but the ISBN and the stock.");
    }
    for (int index = 0; index < table.header().cells().size(); index++) {
      String header = table.header().cell(index);
      if (index == basePlace) {
        continue;
      }
      Optional<ImportField> override =
          options
              .columns()
              .getOrDefault(ImportOptions.keyOfPosition(index), options.columns().get(header));
      boolean ignored = override != null && override.isEmpty();
      boolean used = ExportColumns.isOwn(header) && !ignored;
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
      if (!header.isEmpty()
          && !(used
              && (header.equals(ExportColumns.ID)
                  || ExportColumns.ADDED_BY_FEATURES.contains(header)))) {
        columns.add(
            ImportColumn.at(
                index,
                Text.truncate(Text.collapseSpaces(header), 100),
                used ? fieldOf(header) : kept ? ImportField.ATTRIBUTE : null,
                null));
      }
    }
    locations = RowReader.locations(columns);
    for (Row row : table.rows()) {
      rows++;
      baseOf(row)
          .ifPresent(base -> (tied.contains(base.bookId()) ? tiedTwice : tied).add(base.bookId()));
    }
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
    RowBase base = baseOf(row).orElse(null);
    if (base == null && basePlace >= 0 && !row.cell(basePlace).isEmpty()) {
      return Optional.of(
          BookDraft.rejected(
              row.line(),
              "The cell "
                  + RowBase.HEADER
                  + " has been changed, so the row's book is not known. Export the book again, or"
                  + " empty that cell to import the row like a new one."));
    }
    Map<String, String> cells = cellsOf(row, places);
    if (basePlace >= 0) {
      // Here, only the tie says which book a row is about.
      cells.remove(ExportColumns.ID);
    }
    return Optional.of(
        new ExportRow(row.line(), cells, cellsOf(row, attributePlaces))
            .draft(
                options.currency(),
                places.containsKey(BookFields.CURRENCY.name()),
                new DraftOrigin(
                    locations,
                    headers,
                    row.cells(),
                    true,
                    null,
                    base == null ? null : tieOf(row, base))));
  }

  IdSet tiedBooks() {
    return tied;
  }

  private Optional<RowBase> baseOf(Row row) {
    return basePlace < 0 ? Optional.empty() : RowBase.parse(row.cell(basePlace));
  }

  private TiedRow tieOf(Row row, RowBase base) {
    Map<String, String> cells = new HashMap<>();
    places.forEach(
        (header, place) ->
            cells.put(
                header,
                base.guarded() || table.delimited()
                    ? Formulas.unguard(row.cell(place))
                    : row.cell(place)));
    return new TiedRow(
        base,
        cells,
        cellsOf(row, attributePlaces),
        tiedTwice.contains(base.bookId()),
        "".equals(cells.get(ExportColumns.ID)));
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
