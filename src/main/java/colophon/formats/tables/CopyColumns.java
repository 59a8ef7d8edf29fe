package colophon.formats.tables;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookValues;
import colophon.catalog.values.Isbn;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.CopyDraft;
import colophon.formats.drafts.ImportColumn;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.ImportProblem;
import colophon.formats.tables.columns.RowReader;
import colophon.formats.tables.columns.Survey;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Table;
import colophon.platform.text.Folding;
import colophon.platform.text.Text;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Reads a table that has a row for each physical copy. The columns of the copy are hidden from the
 * reader of the book. With {@code copies=keep}, the price, the cost and all other columns then go
 * to the copy too.
 */
final class CopyColumns implements RowReader {
  private static final int SAMPLED_ROWS = 200;

  /** These headers are also used for the ISBN. */
  private static final Pattern BARCODE =
      Pattern.compile(
          "(item|copy|book|library)?(barcode|strichcode|codebarres?|codigodebarras|streepjescode)(no|nr|number|id)?");

  private static final Pattern NUMBER =
      Pattern.compile(
          "(accession|acc|accn|copy|inventory|inventar|exemplar|zugangs|medien)(no|nr|num|number|nummer|id)|accession|numerodinventaire");
  private static final Pattern CONDITION =
      Pattern.compile("(book|item|copy)?(condition|zustand|etat|estado|condizioni|conditie)");
  private static final Pattern LOCATION =
      Pattern.compile(
          "(shelf|shelving|item|copy|home|current)?location|shelf|rack|(shelf|rack)(no|number)|branch|standort|regal|emplacement|ubicacion|collocazione|locatie");

  /** Also an ISBN that a spreadsheet has turned into a number such as 9.78E+12. */
  private static final Pattern START_OF_ISBN = Pattern.compile("\\W*9[.,]?7[89].*");

  private final RowReader books;
  private final Map<ImportField, Integer> places;
  private final List<ImportColumn> columns;
  private final boolean keepsCopies;

  private CopyColumns(
      RowReader books, Map<ImportField, Integer> places, boolean keepsCopies, List<Row> sample) {
    this.books = books;
    this.places = places;
    this.keepsCopies = keepsCopies;
    Map<Integer, ImportField> fields = new HashMap<>();
    places.forEach((field, index) -> fields.put(index + 1, field));
    columns =
        books.columns().stream()
            .map(
                column -> {
                  ImportField field = keepsCopies ? fields.get(column.position()) : null;
                  return field == null
                      ? column
                      : new ImportColumn(
                          column.header(),
                          field,
                          cellsOf(sample, requireNonNull(places.get(field)))
                              .findFirst()
                              .map(ImportColumn::sampleOf)
                              .orElse(null),
                          column.position(),
                          null);
                })
            .toList();
  }

  /** The plain reader if the table has nothing to do with copies. */
  static RowReader of(Table table, ImportOptions options) {
    List<String> headers = table.header().cells();
    boolean keepsCopies = options.purpose().keepsCopies();
    Map<String, Optional<ImportField>> choices = new LinkedHashMap<>(options.columns());
    choices.replaceAll((name, field) -> field.filter(chosen -> !isOfCopy(chosen)));
    boolean mayList =
        keepsCopies
            || headers.stream()
                .map(CopyColumns::keyOf)
                .anyMatch(key -> BARCODE.matcher(key).matches() || NUMBER.matcher(key).matches());
    List<Row> sample =
        mayList
            ? StreamSupport.stream(table.rows().spliterator(), false)
                .limit(SAMPLED_ROWS)
                .map(CopyColumns::shortened)
                .toList()
            : List.of();
    Map<ImportField, Integer> places = new EnumMap<>(ImportField.class);
    for (int index = 0; mayList && index < headers.size(); index++) {
      List<Optional<ImportField>> chosen = choicesFor(index, table.header().cell(index), options);
      String key = keyOf(headers.get(index));
      boolean isOwnBarcode =
          chosen.isEmpty()
              && BARCODE.matcher(key).matches()
              && areNoIsbns(cellsOf(sample, index).toList());
      Optional<ImportField> field =
          !chosen.isEmpty()
              ? chosen.get(0).filter(CopyColumns::isOfCopy)
              : isOwnBarcode ? Optional.of(ImportField.COPY_BARCODE) : byHeader(key);
      if (field.isPresent()
          && (!chosen.isEmpty() || isOwnBarcode || !places.containsKey(field.get()))) {
        places.put(field.get(), index);
      }
      if (isOwnBarcode) {
        choices.put(
            ImportOptions.keyOfPosition(index),
            Optional.of(ImportField.ATTRIBUTE)
                .filter(kept -> keepsCopies || options.keepOtherColumns()));
      }
    }
    if (keepsCopies) {
      places
          .values()
          .forEach(index -> choices.put(ImportOptions.keyOfPosition(index), Optional.empty()));
    }
    ImportOptions ofBooks = options.withColumns(choices, options.hasHeader());
    RowReader books = Survey.of(table, keepsCopies ? ofBooks.keepingOtherColumns() : ofBooks);
    return mayList ? new CopyColumns(books, places, keepsCopies, sample) : books;
  }

  @Override
  public Optional<BookDraft> read(Row row) {
    return books
        .read(row)
        .map(
            draft -> {
              CopyDraft copy =
                  CopyDraft.of(
                      cell(row, ImportField.COPY_BARCODE),
                      cell(row, ImportField.COPY_CONDITION),
                      cell(row, ImportField.COPY_LOCATION));
              return keepsCopies || !copy.barcode().isEmpty()
                  ? draft.withCopies(List.of(copy))
                  : draft;
            });
  }

  /** Gives the row's copy what was read as the book's amounts and attributes. */
  static BookDraft withValuesOnCopy(BookDraft draft) {
    if (draft.copies().isEmpty() || draft.origin().exported()) {
      return draft;
    }
    CopyDraft copy = draft.copies().get(0);
    BookValues values = draft.values().copy();
    CopyDraft whole =
        new CopyDraft(
            copy.barcode(),
            null,
            copy.condition(),
            copy.location(),
            draft.price(),
            draft.cost(),
            values.get(BookFields.CURRENCY),
            requireNonNullElse(values.get(BookFields.ATTRIBUTES), List.of()));
    values.remove(BookFields.CURRENCY);
    values.remove(BookFields.ATTRIBUTES);
    return draft.withValues(values).withAmounts(null, null).withCopies(List.of(whole));
  }

  @Override
  public int rows() {
    return books.rows();
  }

  @Override
  public List<ImportColumn> columns() {
    return columns;
  }

  @Override
  public List<ImportProblem> problems() {
    return books.problems();
  }

  @Override
  public boolean isPersonal() {
    return books.isPersonal();
  }

  private String cell(Row row, ImportField field) {
    Integer index = places.get(field);
    return index == null ? "" : row.cell(index);
  }

  /** Empty if the caller has said nothing about the column. */
  private static List<Optional<ImportField>> choicesFor(
      int index, String header, ImportOptions options) {
    return options.columns().entrySet().stream()
        .filter(
            choice ->
                Stream.of(ImportOptions.keyOfPosition(index), Integer.toString(index + 1), header)
                    .anyMatch(choice.getKey()::equalsIgnoreCase))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static Optional<ImportField> byHeader(String key) {
    return Map.of(
            NUMBER,
            ImportField.COPY_BARCODE,
            CONDITION,
            ImportField.COPY_CONDITION,
            LOCATION,
            ImportField.COPY_LOCATION)
        .entrySet()
        .stream()
        .filter(entry -> entry.getKey().matcher(key).matches())
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static boolean isOfCopy(ImportField field) {
    return field == ImportField.COPY_BARCODE
        || field == ImportField.COPY_CONDITION
        || field == ImportField.COPY_LOCATION;
  }

  /** One in eleven numbers of ten digits passes as an ISBN by chance. */
  private static boolean areNoIsbns(List<String> cells) {
    long isbns =
        cells.stream()
            .filter(
                cell -> START_OF_ISBN.matcher(cell).matches() || Isbn.tryParse(cell).isPresent())
            .count();
    return isbns * 5 < cells.size();
  }

  private static Stream<String> cellsOf(List<Row> rows, int index) {
    return rows.stream().map(row -> row.cell(index)).filter(cell -> !cell.isEmpty());
  }

  /** So that the sample is small, however long the rows are. */
  private static Row shortened(Row row) {
    return new Row(row.line(), row.cells().stream().map(ImportColumn::sampleOf).toList());
  }

  private static String keyOf(String header) {
    return Folding.fold(Text.truncate(header, 100)).replaceAll("[^\\p{L}\\d]", "");
  }
}
