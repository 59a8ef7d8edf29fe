package colophon.formats.tables;

import static java.util.Objects.requireNonNullElse;

import colophon.exporting.Formulas;
import colophon.exporting.LibraryColumns;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.DraftOrigin;
import colophon.formats.drafts.ImportColumn;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.ImportProblem;
import colophon.formats.tables.columns.RowReader;
import colophon.formats.tables.columns.meanings.Headers;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Table;
import colophon.formats.values.NumberCells;
import colophon.formats.values.ReadingCells;
import colophon.formats.values.text.CellText;
import colophon.library.entries.EntryRules;
import colophon.library.entries.EntryValues;
import colophon.library.entries.Read;
import colophon.platform.text.InvalidValueException;
import colophon.reviews.Review;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Reads a reader's export from Colophon. Its values are taken as they stand, as in {@link
 * ExportRowReader}.
 */
final class LibraryExportReader implements RowReader {
  private static final Map<String, ImportField> PERSONAL_FIELDS =
      Map.of(
          LibraryColumns.STATUS, ImportField.READING_STATUS,
          LibraryColumns.SHELVES, ImportField.SHELVES,
          LibraryColumns.READS, ImportField.READS,
          LibraryColumns.ADDED, ImportField.DATE_ADDED,
          LibraryColumns.CURRENT_PAGE, ImportField.CURRENT_PAGE,
          LibraryColumns.OWNED, ImportField.OWNED,
          LibraryColumns.NOTES, ImportField.PRIVATE_NOTES,
          LibraryColumns.RATING, ImportField.RATING,
          LibraryColumns.REVIEW, ImportField.REVIEW,
          LibraryColumns.SPOILER, ImportField.SPOILER);

  private final Table table;
  private final ImportOptions options;
  private final List<String> headers;
  private final Map<ImportField, String> locations;
  private final int rows;

  private LibraryExportReader(Table table, ImportOptions options) {
    this.table = table;
    this.options = options;
    headers = table.header().cells();
    locations = RowReader.locations(columns());
    rows = (int) StreamSupport.stream(table.rows().spliterator(), false).count();
  }

  /** Empty for any other file. */
  static Optional<RowReader> of(Table table, ImportOptions options) {
    return table.header().cells().containsAll(List.of(LibraryColumns.ID, LibraryColumns.IN_LIBRARY))
        ? Optional.of(new LibraryExportReader(table, options))
        : Optional.empty();
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public List<ImportColumn> columns() {
    return headers.stream()
        .filter(
            header ->
                !header.isEmpty()
                    && !header.equals(LibraryColumns.ID)
                    && !header.equals(LibraryColumns.IN_LIBRARY))
        .map(
            header ->
                ImportColumn.at(
                    headers.indexOf(header), Headers.tidy(header), fieldOf(header), null))
        .toList();
  }

  @Override
  public List<ImportProblem> problems() {
    return List.of();
  }

  @Override
  public boolean isPersonal() {
    return true;
  }

  @Override
  public Optional<BookDraft> read(Row row) {
    Map<String, String> cells = new HashMap<>();
    Map<String, String> ofBook = new HashMap<>();
    for (int index = 0; index < headers.size(); index++) {
      String header = headers.get(index);
      String cell = table.delimited() ? Formulas.unguard(row.cell(index)) : row.cell(index);
      if (!cell.isEmpty()) {
        cells.putIfAbsent(header, cell);
        Optional.ofNullable(LibraryColumns.OF_THE_BOOK.get(header))
            .ifPresent(name -> ofBook.putIfAbsent(name, cell));
      }
    }
    ExportRow personal = new ExportRow(row.line(), cells, Map.of());
    boolean hasEntry =
        options.libraryOwnerId() != null
            && CellText.isYes(cells.getOrDefault(LibraryColumns.IN_LIBRARY, ""));
    return Optional.of(
        new ExportRow(row.line(), ofBook, Map.of())
            .draft(null, true, new DraftOrigin(locations, headers, row.cells(), true))
            .withPersonal(
                new BookDraft.Personal(
                    options.reviewerId() == null ? null : review(personal),
                    hasEntry ? entry(personal) : null),
                personal.problems()));
  }

  private @Nullable ImportField fieldOf(String header) {
    ImportField personal = PERSONAL_FIELDS.get(header);
    if (personal != null) {
      return (personal.isPrivate() ? options.libraryOwnerId() : options.reviewerId()) == null
          ? null
          : personal;
    }
    String ofBook = LibraryColumns.OF_THE_BOOK.get(header);
    return ofBook == null ? null : ExportRowReader.fieldOf(ofBook);
  }

  private static EntryValues entry(ExportRow row) {
    return new EntryValues(
        row.get(
            LibraryColumns.STATUS,
            cell ->
                ReadingCells.status(cell)
                    .orElseThrow(
                        () ->
                            new InvalidValueException("must be a status such as read or to-read"))),
        requireNonNullElse(
            row.get(LibraryColumns.SHELVES, cell -> EntryRules.shelves(cell.lines().toList())),
            List.of()),
        Boolean.TRUE.equals(row.get(LibraryColumns.OWNED, ReadingCells::isOwned)),
        row.get(
            LibraryColumns.CURRENT_PAGE, cell -> EntryRules.currentPage(NumberCells.count(cell))),
        row.get(LibraryColumns.NOTES, EntryRules::notes),
        row.get(LibraryColumns.ADDED, Read::checkedDate),
        requireNonNullElse(row.get(LibraryColumns.READS, LibraryExportReader::reads), List.of()));
  }

  private static List<Read> reads(String cell) {
    EntryRules.checkNumberOfReads((int) cell.lines().count());
    return cell.lines().map(Read::fromText).toList();
  }

  private static BookDraft.@Nullable Opinion review(ExportRow row) {
    Integer quarters = row.get(LibraryColumns.RATING, NumberCells::quarters);
    return quarters == null
        ? null
        : new BookDraft.Opinion(
            quarters,
            row.get(LibraryColumns.REVIEW, Review::checkedComment),
            Boolean.TRUE.equals(row.get(LibraryColumns.SPOILER, CellText::isYes)));
  }
}
