package colophon.formats.tables.columns.meanings;

import colophon.formats.tables.rows.Row;
import colophon.formats.values.text.CellText;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A column's header and its first values, without empty cells and placeholders. */
record Sample(int index, String header, List<String> values) {
  private static final int MAX_VALUES = 100;
  private static final int MAX_VALUE_LENGTH = 300;

  /** The share of the values that is enough to decide. The rest may be mistakes or remarks. */
  private static final double MOST = 0.8;

  static Sample of(int index, String header, List<Row> rows) {
    return new Sample(
        index,
        header,
        rows.stream()
            .map(row -> CellText.unwrapped(row.cell(index)))
            .filter(cell -> !CellText.isPlaceholder(cell))
            .limit(MAX_VALUES)
            .map(cell -> Text.truncate(cell, MAX_VALUE_LENGTH))
            .toList());
  }

  /** From 0 to 1, and 0 if there are no values. */
  double share(Predicate<String> test) {
    return values.isEmpty() ? 0 : (double) values.stream().filter(test).count() / values.size();
  }

  boolean isMostly(Predicate<String> test) {
    return share(test) >= MOST;
  }

  /** Whether the header has one of the words, also as a part of a name such as "dateAdded". */
  boolean headerHas(Set<String> words) {
    return Words.of(header).stream().anyMatch(words::contains)
        || Words.of(header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")).stream()
            .anyMatch(words::contains);
  }
}
