package colophon.formats.tables.columns;

import colophon.formats.drafts.ImportColumn;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.drafts.UnknownColumnsException;
import colophon.formats.files.ImportProblem;
import colophon.formats.tables.columns.meanings.ColumnChoice;
import colophon.formats.tables.columns.meanings.Headers;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Table;
import colophon.formats.tables.shops.ShopRows;
import colophon.platform.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The first pass over a file. It decides what only a whole column can show, and meets whatever
 * makes the file unreadable before any book is stored.
 */
public final class Survey {

  private static final Pattern NUMBER_OR_ADDRESS = Pattern.compile("[0-9][0-9X-]{4,}|https?://.*");

  /** How much of the file is held in memory to choose the columns by. */
  private static final int FIRST_ROWS = 1_000;

  private static final int FIRST_CHARACTERS = 1_000_000;

  private final ShopRows shop;
  private final Iterator<Row> unread;
  private final Function<Row, Optional<Row>> reshape;
  private int drafts;

  private Survey(Table table) {
    shop = new ShopRows(table.header().cells().stream().map(Headers::tidy).toList(), table.rows());
    unread = table.rows().iterator();
    reshape = shop.newPass();
  }

  /**
   * How many of a row's cells are known headers: the header is the row near the top with the most.
   */
  public static int headerScore(Row row, ImportOptions options) {
    return (int)
        row.cells().stream()
            .map(Headers::tidy)
            .filter(cell -> !cell.isEmpty() && ColumnChoice.isKnownHeader(cell, options))
            .count();
  }

  public static RowReader of(Table table, ImportOptions options) {
    return new Survey(table).layout(table.header().line(), options);
  }

  private RowReader layout(int headerLine, ImportOptions options) {
    List<String> headers = shop.headers();
    List<Row> firstRows = nextRows();
    ColumnChoice choice = new ColumnChoice(headers, firstRows, options);
    List<Column> columns =
        choice.chosen().stream()
            .map(
                c ->
                    new Column(
                        c.index(), headers.get(c.index()), c.meaning(), choice.habits(), options))
            .toList();
    requireIdentifying(columns, headers, choice);

    SummaryRows summaries = new SummaryRows(columns);
    for (List<Row> rows = firstRows; !rows.isEmpty(); rows = nextRows()) {
      for (Row row : rows) {
        if (!summaries.includes(row)) {
          drafts++;
          columns.forEach(column -> column.observe(row));
        }
      }
    }

    Stream<ImportProblem> ofColumns =
        columns.stream()
            .sorted(Comparator.comparingInt(column -> column.index))
            .flatMap(
                c ->
                    c
                        .problem()
                        .map(m -> new ImportProblem(headerLine, c.header, m, false))
                        .stream());
    Optional<ImportProblem> ofFile =
        bookAsHeader(headerLine, headers, options).or(() -> choice.missingColumn(headerLine));
    List<Column> used = columns.stream().filter(Column::isUsable).toList();
    return new ColumnLayout(
        shop,
        choice,
        used,
        new AttributeReader(headers, used, i -> options.keepOtherColumns() && choice.mayBeKept(i)),
        summaries,
        Stream.of(choice.guessedColumn(headerLine).stream(), ofFile.stream(), ofColumns)
            .flatMap(Function.identity())
            .toList(),
        drafts);
  }

  /** Empty at the end of the file. A faulty row is only counted: its draft is a rejection. */
  private List<Row> nextRows() {
    List<Row> rows = new ArrayList<>();
    int size = 0;
    while (unread.hasNext() && rows.size() < FIRST_ROWS && size < FIRST_CHARACTERS) {
      Row row = unread.next();
      if (row.fault() == null) {
        reshape.apply(row).ifPresent(rows::add);
        size += rows.isEmpty() ? 0 : row.characters() + row.cells().size();
      } else {
        drafts++;
      }
    }
    return rows;
  }

  /** The values alone can reveal a column of ISBNs, so a file without headers may get this far. */
  private static Optional<ImportProblem> bookAsHeader(
      int line, List<String> headers, ImportOptions options) {
    boolean hasNoKnownHeader =
        options.hasHeader()
            && headers.stream().noneMatch(header -> ColumnChoice.isKnownHeader(header, options));
    return hasNoKnownHeader && headers.stream().anyMatch(NUMBER_OR_ADDRESS.asMatchPredicate())
        ? Optional.of(
            new ImportProblem(
                line,
                null,
                "This row was taken as the header, but it looks like a book. If it is one, import"
                    + " again with header=none and name the columns by position, as in"
                    + " column=2:title.",
                false))
        : Optional.empty();
  }

  private static void requireIdentifying(
      List<Column> columns, List<String> headers, ColumnChoice choice) {
    if (columns.stream().map(Column::field).noneMatch(ColumnChoice.IDENTIFYING::contains)) {
      List<ImportColumn> found = new ArrayList<>();
      for (int index = 0; index < headers.size(); index++) {
        int at = index;
        ImportField field =
            columns.stream()
                .filter(column -> column.index == at)
                .map(Column::field)
                .findFirst()
                .orElse(null);
        if (!headers.get(at).isEmpty()) {
          found.add(
              ImportColumn.at(
                  at,
                  headers.get(at),
                  field,
                  field != null && field.isPrivate() ? null : choice.sampleOfUnused(at)));
        }
      }
      throw new UnknownColumnsException(
          "A row near the top must name the columns, with a title or an ISBN among them. Rename a"
              + " column, or say what it holds, as in column=Name:title. If the first row is"
              + " already a book, add header=none and name the columns by position, as in"
              + " column=2:title. The headers read: "
              + Text.truncate(String.join(", ", headers), 200),
          found);
    }
  }
}
