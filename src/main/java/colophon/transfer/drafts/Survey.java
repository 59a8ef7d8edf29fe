package colophon.transfer.drafts;

import colophon.text.Text;
import colophon.transfer.ImportOptions;
import colophon.transfer.jobs.ImportProblem;
import colophon.transfer.rows.Row;
import colophon.transfer.rows.Table;
import colophon.transfer.rows.UnreadableFileException;
import java.util.ArrayList;
import java.util.List;

/**
 * The first pass over a file. It decides what only a whole column can show, and meets whatever
 * makes the file unreadable before any book is stored.
 */
public final class Survey {
  private static final int MAX_HEADER_LENGTH = 100;

  private Survey() {}

  /**
   * How many of a row's cells are known headers: the header is the row near the top with the most.
   */
  public static int headerScore(Row row, ImportOptions options) {
    return (int)
        row.cells().stream()
            .filter(
                cell -> options.columns().containsKey(cell) || Headers.meaningOf(cell).isPresent())
            .count();
  }

  public static Reading of(Table table, ImportOptions options) {
    List<String> headers =
        table.header().cells().stream()
            .map(cell -> Text.truncate(Text.collapseSpaces(cell), MAX_HEADER_LENGTH))
            .toList();
    List<Column> columns = understood(headers);
    List<IsbnCensus> censuses =
        columns.stream().filter(c -> c.field() == Field.ISBN).map(IsbnCensus::new).toList();
    if (censuses.isEmpty() && columns.stream().noneMatch(c -> c.field() == Field.TITLE)) {
      throw new UnreadableFileException(
          "The first row must name the columns, separated by commas, with a title or an ISBN among"
              + " them. It reads: "
              + Text.truncate(String.join(", ", headers), 200));
    }

    int rows = 0;
    for (Row row : table.rows()) {
      rows++;
      censuses.forEach(census -> census.count(row));
    }

    List<ImportProblem> problems = new ArrayList<>();
    for (IsbnCensus census : censuses) {
      if (census.isMostlyRounded()) {
        problems.add(census.problem(table.header().line()));
        columns.remove(census.column);
        if (census.rounded < census.filled) {
          columns.add(census.column.asMostlyRounded());
        }
      }
    }
    return new Layout(headers, columns, problems, rows);
  }

  private static List<Column> understood(List<String> headers) {
    List<Column> columns = new ArrayList<>();
    for (int index = 0; index < headers.size(); index++) {
      Headers.Meaning meaning = Headers.meaningOf(headers.get(index)).orElse(null);
      if (meaning != null) {
        columns.add(new Column(index, headers.get(index), meaning, false));
      }
    }
    return columns;
  }

  /** Finds a column that was saved as numbers: a line for each cell would bury other problems. */
  private static final class IsbnCensus {
    private final Column column;
    private int filled;
    private int rounded;

    IsbnCensus(Column column) {
      this.column = column;
    }

    void count(Row row) {
      String cell = row.cell(column.index());
      filled += cell.isEmpty() ? 0 : 1;
      rounded += IsbnCells.isRounded(cell) ? 1 : 0;
    }

    boolean isMostlyRounded() {
      return rounded > 1 && rounded > filled / 2;
    }

    ImportProblem problem(int headerLine) {
      return new ImportProblem(
          headerLine,
          column.header(),
          "%d of this column's %d values are rounded numbers, not ISBNs, and were not used. Save the column as text."
              .formatted(rounded, filled),
          false);
    }
  }
}
