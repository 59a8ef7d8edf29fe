package colophon.formats.tables.columns;

import colophon.exporting.Formulas;
import colophon.formats.drafts.ImportColumn;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.tables.columns.meanings.Meaning;
import colophon.formats.tables.rows.Row;
import colophon.formats.values.Html;
import colophon.formats.values.IsbnCensus;
import colophon.formats.values.NumberCells;
import colophon.formats.values.amounts.AmountCensus;
import colophon.formats.values.dates.DateCensus;
import colophon.formats.values.names.NameCensus;
import colophon.formats.values.text.CellText;
import colophon.platform.text.Words;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A column that is understood. It observes all its cells before any is read, and keeps counts. */
final class Column {

  final int index;
  final String header;
  final IsbnCensus isbns = new IsbnCensus();
  final NameCensus names;
  final DateCensus dates;
  final AmountCensus amounts;

  private final Meaning meaning;
  private @Nullable String sample;
  private int filled;
  private int unfit;

  Column(int index, String header, Meaning meaning, Set<String> habits, ImportOptions options) {
    this.index = index;
    this.header = header;
    this.meaning = meaning;
    names = new NameCensus(header, habits);
    dates = new DateCensus(header, options.dateOrder());
    amounts = new AmountCensus(header, options.currency());
  }

  ImportField field() {
    return meaning.field();
  }

  boolean isVague() {
    return meaning.vague();
  }

  /** Whether only its values show what it holds. */
  boolean isGuessed() {
    return meaning.isGuessed();
  }

  /** Whether a column of ISBNs is one like "ISBN/ASIN". */
  boolean mayHoldAsins() {
    return Words.of(header).stream().anyMatch(word -> word.equals("asin") || word.equals("uid"));
  }

  @Nullable String sample() {
    return sample;
  }

  /** The column's cell without the habits of files; empty for a placeholder. */
  String cell(Row row) {
    String raw = CellText.unwrapped(row.cell(index));
    return switch (field()) {
      case TITLE -> CellText.isNeverAValue(raw) ? "" : CellText.decoded(raw);
      case DESCRIPTION -> CellText.isPlaceholder(raw) ? "" : raw;
      case REVIEW, PRIVATE_NOTES -> CellText.isPlaceholder(raw) ? "" : Formulas.unguard(raw);
      case AUTHORS,
          ADDITIONAL_AUTHORS,
          EDITORS,
          TRANSLATORS,
          ILLUSTRATORS,
          NARRATORS,
          CONTRIBUTORS ->
          CellText.isPlaceholder(raw) ? "" : Html.toText(raw);
      case ISBN,
          PUBLISHED,
          FIRST_PUBLISHED,
          PAGES,
          PRICE,
          COST,
          STOCK,
          VOLUME,
          SERIES_POSITION,
          POPULARITY,
          RATING,
          DATE_ADDED,
          DATE_STARTED,
          DATE_FINISHED ->
          CellText.isPlaceholder(raw) ? "" : CellText.withAsciiDigits(CellText.decoded(raw));
      default -> CellText.isPlaceholder(raw) ? "" : CellText.decoded(raw);
    };
  }

  void observe(Row row) {
    String cell = cell(row);
    if (cell.isEmpty()) {
      return;
    }
    filled++;
    if (sample == null && !field().isPrivate()) {
      sample = ImportColumn.sampleOf(cell);
    }
    switch (field()) {
      case ISBN -> isbns.observe(cell);
      case AUTHORS,
          ADDITIONAL_AUTHORS,
          EDITORS,
          TRANSLATORS,
          ILLUSTRATORS,
          NARRATORS,
          CONTRIBUTORS ->
          names.observe(cell);
      case PUBLISHED, FIRST_PUBLISHED, DATE_ADDED, DATE_STARTED, DATE_FINISHED ->
          dates.observe(cell);
      case PRICE, COST -> {
        if (row.isNumber(index)) {
          amounts.observeSign(row.currencySign(index));
        } else {
          amounts.observe(cell);
        }
      }
      case COVER_URL -> unfit += cell.regionMatches(true, 0, "http", 0, 4) ? 0 : 1;
      case RATING -> unfit += NumberCells.isAverage(cell) ? 1 : 0;
      default -> {}
    }
  }

  /** "Cover" may hold bindings or paths on a disk, and "Rating" other people's averages. */
  boolean isUsable() {
    return switch (field()) {
      case ISBN -> !isbns.isAllRounded();
      case COVER_URL -> !isVague() || unfit == 0 || unfit < filled;
      case RATING -> !isVague() || unfit * 3L <= filled;
      default -> true;
    };
  }

  /** What is said once for the column, because a line for each cell would bury other problems. */
  Optional<String> problem() {
    return isbns.problem().or(dates::problem);
  }
}
