package colophon.formats.tables.columns;

import colophon.formats.drafts.ImportField;
import colophon.formats.tables.rows.Row;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Words;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the rows that are totals and no books. */
final class SummaryRows {
  private static final int MAX_LABEL_LENGTH = 50;
  private static final Set<String> TOTALS = Vocabulary.words("total");
  private static final Set<String> FILLERS = Vocabulary.words("total-filler");
  private static final Set<ImportField> DESCRIBING =
      Set.of(
          ImportField.TITLE,
          ImportField.AUTHORS,
          ImportField.AUTHOR_LAST_NAME,
          ImportField.ISBN,
          ImportField.PUBLISHER,
          ImportField.PUBLISHED);

  /** Too short or too long for an ISBN. */
  private static final Pattern COUNT_OR_SUM = Pattern.compile(".{0,6}|\\d{14,}");

  /** A count, a sum or a mean of years. */
  private static final Pattern NO_YEAR =
      Pattern.compile(
          "(?!(?:1[0-9]|20)[0-9]{2}(?:\\.0+)?$)[0-9]+(?:[ ,.][0-9]+)?(?:[ ,.][0-9]{3})?");

  private final List<Column> describing;

  SummaryRows(List<Column> columns) {
    this.describing = columns.stream().filter(c -> DESCRIBING.contains(c.field())).toList();
  }

  boolean includes(Row row) {
    return describing.stream().noneMatch(column -> describesABook(column, row))
        && row.cells().stream().anyMatch(SummaryRows::isLabel);
  }

  /** A book that is called "Total" has an author, an ISBN or the like. */
  private static boolean describesABook(Column column, Row row) {
    String cell = column.cell(row);
    boolean isTotal =
        (column.field() == ImportField.ISBN && COUNT_OR_SUM.matcher(cell).matches())
            || (column.field() == ImportField.PUBLISHED && NO_YEAR.matcher(cell).matches());
    return !cell.isEmpty() && !isTotal && !isLabel(cell);
  }

  private static boolean isLabel(String cell) {
    if (cell.length() > MAX_LABEL_LENGTH) {
      return false;
    }
    List<String> words = Words.of(cell);
    return TOTALS.contains(String.join("", words))
        || (words.stream().anyMatch(TOTALS::contains)
            && words.stream()
                .allMatch(
                    w ->
                        TOTALS.contains(w)
                            || FILLERS.contains(w)
                            || Character.isDigit(w.charAt(0))));
  }
}
