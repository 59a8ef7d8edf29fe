package colophon.transfer.drafts;

import static java.util.stream.Collectors.groupingBy;

import colophon.transfer.jobs.ImportColumn;
import colophon.transfer.jobs.ImportProblem;
import colophon.transfer.rows.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a file's columns are to be read, as {@link Survey} found it. */
public final class Layout implements Reading {
  private final List<String> headers;
  private final Map<Field, List<Column>> columns;
  private final List<ImportProblem> problems;
  private final int rows;

  Layout(List<String> headers, List<Column> used, List<ImportProblem> problems, int rows) {
    this.headers = headers;
    this.columns =
        used.stream()
            .sorted(Comparator.comparingInt(column -> column.meaning().rank()))
            .collect(groupingBy(Column::field));
    this.problems = problems;
    this.rows = rows;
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
  public List<ImportColumn> columns() {
    Map<Integer, Field> used =
        columns.values().stream()
            .flatMap(List::stream)
            .collect(Collectors.toMap(Column::index, Column::field));
    return IntStream.range(0, headers.size())
        .mapToObj(index -> new ImportColumn(headers.get(index), used.get(index), null))
        .filter(column -> !column.header().isEmpty())
        .toList();
  }

  @Override
  public Optional<BookDraft> read(Row row) {
    return Optional.of(DraftReader.read(this, row));
  }

  List<Column> columnsOf(Field field) {
    return columns.getOrDefault(field, List.of());
  }

  int width() {
    return headers.size();
  }
}
