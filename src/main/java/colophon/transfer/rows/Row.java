package colophon.transfer.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One record of a file, and the line on which it starts, counted from 1. A fault says why its
 * columns cannot be trusted.
 */
public record Row(int line, List<String> cells, @Nullable String fault) {
  public Row(int line, List<String> cells) {
    this(line, cells, null);
  }

  /** Without surrounding spaces, and empty where the row ends early. */
  public String cell(int index) {
    return index < cells.size() ? cells.get(index).strip() : "";
  }

  public int characters() {
    return cells.stream().mapToInt(String::length).sum();
  }

  boolean isBlank() {
    return cells.stream().allMatch(String::isBlank);
  }
}
