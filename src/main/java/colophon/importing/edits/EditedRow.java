package colophon.importing.edits;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.fields.FieldType;
import colophon.catalog.store.BookChange;
import colophon.catalog.values.Attribute;
import colophon.exporting.CellMark;
import colophon.exporting.RowBase;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.drafts.TiedRow;
import colophon.formats.values.dates.DateCells;
import colophon.formats.values.dates.ShortYears;
import colophon.platform.text.InvalidValueException;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out from a tied row the change that its editor made: the values as exported, and as they
 * came back. A value that was exported and is neither in the row nor in the catalogue is known only
 * to differ from both.
 */
final class EditedRow {

  private static final String UNKNOWN = "\0";

  final Map<String, String> base = new HashMap<>();
  final Map<String, String> wanted = new HashMap<>();

  /** By header, why a cell is not used. */
  final Map<String, String> faults = new LinkedHashMap<>();

  final EditedCredits credits;

  private final TiedRow row;
  private final BookSnapshot now;
  private final ImportOptions options;

  EditedRow(TiedRow row, BookSnapshot now, ImportOptions options, Currency defaultCurrency) {
    this.row = row;
    this.now = now;
    this.options = options;
    for (BookField<?> field : BookFields.all()) {
      if (field.type().isList()) {
        readList(field);
      } else {
        readValue(field);
      }
    }
    credits = new EditedCredits(row, now, faults);
    row.addedCells().forEach(this::addAttribute);
    keepTogether(defaultCurrency);
  }

  BookSnapshot baseValues() {
    return new BookSnapshot(base).withCredits(credits.base);
  }

  BookSnapshot wantedValues() {
    return new BookSnapshot(wanted).withCredits(credits.wanted);
  }

  boolean isEdited() {
    return !baseValues().equals(wantedValues()) || !faults.isEmpty();
  }

  /** The exported text behind a mark, if it is one of these or the mark has kept it. */
  static @Nullable String textOf(CellMark mark, List<String> candidates) {
    return candidates.stream().filter(mark::matches).findFirst().orElse(mark.text());
  }

  static boolean isUntouched(CellMark mark, @Nullable String original, String cell) {
    return mark.matches(cell)
        || (original != null && !cell.isEmpty() && Spreadsheets.mayTurn(original, cell));
  }

  private void readValue(BookField<?> field) {
    String name = field.name();
    String cell = row.cells().get(name);
    if (cell != null && field.equals(BookFields.ISBN)) {
      cell = cell.replace("-", "");
    }
    CellMark mark = row.base().marksOf(name).stream().findFirst().orElse(null);
    String original = mark == null ? "" : textOf(mark, List.of(now.cell(name)));
    base.put(name, requireNonNullElse(original, UNKNOWN));
    wanted.put(name, requireNonNullElse(original, UNKNOWN));
    if (cell != null && !(mark == null ? cell.isEmpty() : isUntouched(mark, original, cell))) {
      want(field, field.equals(BookFields.PUBLISHED) ? isoDate(cell) : cell);
    }
  }

  private void readList(BookField<?> field) {
    String name = field.name();
    String cell = row.cells().get(name);
    List<CellMark> marks = row.base().marksOf(name);
    List<String> lines = new ArrayList<>(cell == null ? List.of() : linesOf(cell));
    List<String> candidates = Stream.concat(now.cell(name).lines(), lines.stream()).toList();
    List<String> exported = new ArrayList<>();
    for (int index = 0; index < marks.size(); index++) {
      CellMark mark = marks.get(index);
      String original = textOf(mark, candidates);
      if (original != null && lines.stream().noneMatch(mark::matches)) {
        lines.replaceAll(
            line ->
                marks.stream().noneMatch(other -> other.matches(line))
                        && isUntouched(mark, original, line)
                    ? original
                    : line);
      }
      Stream.ofNullable(
              original == null && field.equals(BookFields.ATTRIBUTES)
                  ? changedAttribute(index, candidates)
                  : original)
          .forEach(exported::add);
    }
    base.put(name, String.join("\n", exported));
    wanted.put(name, String.join("\n", exported));
    if (cell != null && !lines.equals(exported)) {
      want(field, String.join("\n", lines));
    }
  }

  /**
   * For an attribute that has another value in the row and in the catalogue. Null if neither has it
   * any more.
   */
  private @Nullable String changedAttribute(int index, List<String> candidates) {
    List<CellMark> keys = row.base().marksOf(RowBase.ATTRIBUTE_KEYS);
    return candidates.stream()
        .filter(line -> line.replace("\\\\", "").replace("\\:", "").contains(":"))
        .map(Attribute::parse)
        .filter(attribute -> index < keys.size() && keys.get(index).matches(attribute.key()))
        .map(attribute -> new Attribute(attribute.name(), "?" + UNKNOWN + "?").toString())
        .findFirst()
        .orElse(null);
  }

  private void want(BookField<?> field, String cell) {
    try {
      wanted.put(
          field.name(), FieldType.toCell(cell.isEmpty() ? field.check(null) : field.parse(cell)));
    } catch (InvalidValueException e) {
      faults.put(field.name(), "The value " + e.reason() + ".");
    }
  }

  /**
   * A spreadsheet writes a typed date in the form of its locale. One that is not certain stays as
   * it is, and is refused.
   */
  private String isoDate(String cell) {
    try {
      List<String> doubts = new ArrayList<>();
      String date =
          cell.matches("-?\\d{4}(-\\d\\d){0,2}|")
              ? cell
              : new DateCells(options.dateOrder(), ShortYears.RECENT, doubts::add).read(cell);
      return date != null && doubts.isEmpty() ? date : cell;
    } catch (InvalidValueException e) {
      return cell;
    }
  }

  /** A column that someone added was not exported, so its cell is based on the present value. */
  private void addAttribute(String header, String cell) {
    String name = BookFields.ATTRIBUTES.name();
    Attribute added = new Attribute(header, cell);
    Predicate<String> isOther = line -> !Attribute.parse(line).key().equals(added.key());
    try {
      String line = Attribute.checkedList(List.of(added)).get(0).toString();
      List<String> present = now.cell(name).lines().filter(isOther.negate()).toList();
      base.compute(
          name,
          (same, old) ->
              Stream.concat(requireNonNull(old).lines().filter(isOther), present.stream())
                  .collect(Collectors.joining("\n")));
      wanted.compute(
          name,
          (same, old) ->
              Stream.concat(requireNonNull(old).lines().filter(isOther), Stream.of(line))
                  .collect(Collectors.joining("\n")));
    } catch (InvalidValueException e) {
      faults.put(header, "The value " + e.reason() + ".");
    }
  }

  private void keepTogether(Currency defaultCurrency) {
    BookSnapshot values = new BookSnapshot(wanted);
    String position = BookFields.SERIES_POSITION.name();
    if (values.cell(BookFields.SERIES.name()).isEmpty() && !values.cell(position).isEmpty()) {
      if (!values.cell(position).equals(base.get(position))) {
        faults.put(position, "The value needs a series beside it.");
      }
      wanted.put(position, "");
    }
    boolean hasAmount =
        !(values.cell(BookFields.PRICE_CENTS.name()) + values.cell(BookFields.COST_CENTS.name()))
            .isEmpty();
    if (hasAmount && values.cell(BookFields.CURRENCY.name()).isEmpty()) {
      wanted.put(
          BookFields.CURRENCY.name(),
          requireNonNullElse(options.currency(), defaultCurrency).getCurrencyCode());
    }
  }

  static List<String> linesOf(String cell) {
    return cell.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  /**
   * So that importing a file again does not reverse what has been done since the first time, such
   * as a sale.
   */
  void dropEditsMadeBy(BookChange earlier) {
    Set<String> made =
        earlier.after().keySet().stream()
            .filter(
                field ->
                    base.containsKey(field)
                        && Objects.equals(earlier.after().get(field), wanted.get(field))
                        && Objects.equals(earlier.before().get(field), base.get(field)))
            .collect(Collectors.toSet());
    made.forEach(field -> wanted.put(field, base.get(field)));
  }
}
