package colophon.formats.tables.columns;

import static java.util.Objects.requireNonNull;

import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.DraftOrigin;
import colophon.formats.drafts.ImportColumn;
import colophon.formats.drafts.ImportField;
import colophon.formats.files.ImportProblem;
import colophon.formats.tables.columns.meanings.ColumnChoice;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.shops.ShopRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a file's columns are to be read, as {@link Survey} found it. */
final class ColumnLayout implements RowReader {
  private final List<String> headers;
  private final List<Column> used;
  private final Map<ImportField, List<Column>> byField;
  private final Function<Row, Optional<Row>> reshape;
  private final AttributeReader attributes;
  private final SummaryRows summaries;
  private final List<ImportProblem> problems;
  private final int rows;
  private final ColumnChoice choice;
  private final Map<ImportField, String> locations;

  ColumnLayout(
      ShopRows shop,
      ColumnChoice choice,
      List<Column> used,
      AttributeReader attributes,
      SummaryRows summaries,
      List<ImportProblem> problems,
      int rows) {
    this.headers = shop.headers();
    this.reshape = shop.newPass();
    this.choice = choice;
    this.attributes = attributes;
    this.used = used;
    this.byField = used.stream().collect(Collectors.groupingBy(Column::field));
    this.summaries = summaries;
    this.problems = problems;
    this.rows = rows;
    this.locations = RowReader.locations(columns());
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public List<ImportProblem> problems() {
    return problems;
  }

  @Override
  public boolean isPersonal() {
    return choice.isPersonal();
  }

  @Override
  public List<ImportColumn> columns() {
    List<ImportColumn> all = new ArrayList<>();
    for (int at = 0; at < headers.size(); at++) {
      ImportField field = attributes.indexes().contains(at) ? ImportField.ATTRIBUTE : null;
      all.add(ImportColumn.at(at, headers.get(at), field, choice.sampleOfUnused(at)));
    }
    used.forEach(
        c ->
            all.set(
                c.index,
                new ImportColumn(c.header, c.field(), c.sample(), c.index + 1, rivalOf(c))));
    return all.stream().filter(column -> !column.header().isEmpty()).toList();
  }

  @Override
  public Optional<BookDraft> read(Row row) {
    return reshape.apply(row).filter(book -> !summaries.includes(book)).map(this::draft);
  }

  private BookDraft draft(Row row) {
    return DraftReader.read(
        new RowValues(byField, row),
        attributes,
        choice,
        new DraftOrigin(locations, headers, row.cells(), false));
  }

  private @Nullable String rivalOf(Column column) {
    Column first = requireNonNull(byField.get(column.field())).get(0);
    return first.index == column.index || column.field().addsUp() ? null : first.header;
  }
}
