package colophon.formats.tables.rows;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One record of a file, and the line on which it starts, counted from 1. A fault says why its
 * columns cannot be trusted.
 *
 * @param numbers the indexes of the cells that a workbook stores as numbers, each with the currency
 *     sign of its format or an empty string. Such a cell has a decimal point and no grouping.
 */
public record Row(
    int line, List<String> cells, @Nullable String fault, Map<Integer, String> numbers) {
  public Row(int line, List<String> cells, @Nullable String fault) {
    this(line, cells, fault, Map.of());
  }

  public Row(int line, List<String> cells) {
    this(line, cells, null);
  }

  /** Without surrounding spaces, and empty where the row ends early. */
  public String cell(int index) {
    return index < cells.size() ? cells.get(index).strip() : "";
  }

  public Row onLine(int newLine) {
    return new Row(newLine, cells, fault, numbers);
  }

  public boolean isNumber(int index) {
    return numbers.containsKey(index);
  }

  /** The currency that the format of a numeric cell shows, if any. */
  public @Nullable String currencySign(int index) {
    String sign = numbers.get(index);
    return sign == null || sign.isEmpty() ? null : sign;
  }

  public int characters() {
    return cells.stream().mapToInt(String::length).sum();
  }

  public static Row faulty(int line, String fault) {
    return new Row(line, List.of(), fault);
  }

  /** For formats that leave out empty cells: those before this one are filled in. */
  public static void setCell(List<String> cells, int index, String cell) {
    while (cells.size() <= index) {
      cells.add("");
    }
    cells.set(index, cell);
  }

  public boolean isBlank() {
    return fault == null && width() == 0;
  }

  /** The number of cells, not counting blank ones at the end. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isBlank()) {
      width--;
    }
    return width;
  }
}
