package colophon.formats.tables.rows;

import colophon.formats.files.ImportProblem;
import colophon.formats.files.UnreadableFileException;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The row near the top that looks most like a header. Titles and comments may stand above it. */
public record Heading(Row row, int score, List<ImportProblem> problems) {
  private static final int ROWS_SEARCHED = 50;

  /** How many rows of one cell may stand above a header of which no word is known. */
  private static final int MAX_TITLE_ROWS = 3;

  private static final Pattern SEPARATOR = Pattern.compile("[,;|\t]");
  private static final int LONGEST_HEADER_CELL = 300;

  /** Empty if all rows are blank. */
  public static Optional<Heading> find(RowSource rows, ToIntFunction<Row> headerScore) {
    Row best = null;
    int bestScore = 0;
    Row fullest = null;
    List<ImportProblem> problems = List.of();
    for (int seen = 0; seen < ROWS_SEARCHED; ) {
      Row row = rows.read();
      if (row == null) {
        break;
      }
      if (row.isBlank()) {
        continue;
      }
      seen++;
      int score = score(row, headerScore);
      boolean belowTitle = best != null && filled(best) == 1 && filled(row) > 1;
      if (best == null
          || score > bestScore
          || (score == bestScore
              && belowTitle
              && (score > 0 || (seen <= MAX_TITLE_ROWS + 1 && isCaptionOf(best, row))))) {
        best = row;
        bestScore = score;
        problems =
            fullest == null || filled(fullest) < Math.max(filled(row), 3)
                ? List.of()
                : skipped(fullest, row);
      }
      fullest = fullest == null || filled(row) > filled(fullest) ? row : fullest;
    }
    return best == null ? Optional.empty() : Optional.of(new Heading(best, bestScore, problems));
  }

  /** For a file without a header. Its columns are called "1", "2" and so on. */
  public static Heading numbered(int line, int columns) {
    List<String> numbers = IntStream.rangeClosed(1, columns).mapToObj(String::valueOf).toList();
    return new Heading(new Row(line, numbers), 0, List.of());
  }

  /** Long cells are no headers, and are not worth the time it takes to look them up. */
  public static int score(Row row, ToIntFunction<Row> headerScore) {
    return headerScore.applyAsInt(
        new Row(
            row.line(),
            row.cells().stream()
                .map(cell -> cell.length() > LONGEST_HEADER_CELL ? "" : cell)
                .toList()));
  }

  public Row checkedRow() {
    TableLimits.checkColumns(row.cells().size());
    String fault = TableLimits.checked(row).fault();
    if (fault != null) {
      throw new UnreadableFileException(
          "Line " + row.line() + " should name the columns. " + fault);
    }
    return row;
  }

  private static List<ImportProblem> skipped(Row above, Row header) {
    String note = "The rows above the header on line " + header.line() + " were not read.";
    return List.of(new ImportProblem(above.line(), null, note, false));
  }

  /** A cell with a separator in it may be a whole header that was read with the wrong one. */
  private static boolean isCaptionOf(Row above, Row row) {
    return filled(row) > 2 && above.cells().stream().noneMatch(SEPARATOR.asPredicate());
  }

  private static long filled(Row row) {
    return row.cells().stream().filter(cell -> !cell.isBlank()).count();
  }
}
