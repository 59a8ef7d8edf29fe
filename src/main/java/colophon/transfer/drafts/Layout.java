package colophon.transfer.drafts;

import static java.util.stream.Collectors.groupingBy;

import colophon.transfer.jobs.ImportProblem;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a file's columns are to be read, as {@link Survey} found it. */
public final class Layout {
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

  public int rows() {
    return rows;
  }

  /** The problems of whole columns. */
  public List<ImportProblem> problems() {
    return problems;
  }

  public List<String> ignoredColumns() {
    List<Integer> used =
        columns.values().stream().flatMap(List::stream).map(Column::index).toList();
    return IntStream.range(0, headers.size())
        .filter(index -> !used.contains(index))
        .mapToObj(headers::get)
        .filter(header -> !header.isEmpty())
        .toList();
  }

  /** The header of the first column for a field, for a problem that is found later. */
  public @Nullable String headerOf(Field field) {
    return columnsOf(field).stream().map(Column::header).findFirst().orElse(null);
  }

  List<Column> columnsOf(Field field) {
    return columns.getOrDefault(field, List.of());
  }

  int width() {
    return headers.size();
  }
}
