package colophon.formats.tables.shops;

import colophon.formats.tables.rows.Row;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns pairs of columns such as "Attribute 1 name" and "Attribute 1 value(s)" into a further
 * column for each name, so that a row's "Author" and "Jane Austen" are read like any other authors.
 */
public final class NamedValues {
  private static final int MAX_NAMES = 100;
  private static final int MAX_NAME_LENGTH = 100;
  private static final Pattern PART =
      Pattern.compile("((?:attribute|option)[0-9]{1,2})(name|values?|visible|global|default)");

  /** Shopify gives this option to a product that has no variants. */
  private static final String NO_OPTION = "Default Title";

  private record Pair(int name, int value) {}

  private final List<Pair> pairs = new ArrayList<>();
  private final List<String> headers;
  private final int width;
  private final Map<String, Integer> columnsByName = new HashMap<>();

  NamedValues(List<String> fileHeaders) {
    headers = new ArrayList<>(fileHeaders);
    width = fileHeaders.size();
    List<String> keys = fileHeaders.stream().map(Words::joined).toList();
    for (int index = 0; index < width; index++) {
      Matcher part = PART.matcher(keys.get(index));
      if (part.matches() && part.group(2).startsWith("value")) {
        int name = keys.indexOf(part.group(1) + "name");
        if (name >= 0) {
          pairs.add(new Pair(name, index));
        }
      }
    }
  }

  /** Whether the column is one of such a pair, or one of the pair's settings. */
  public static boolean isPart(String header) {
    return PART.matcher(Words.joined(header)).matches();
  }

  boolean isEmpty() {
    return pairs.isEmpty();
  }

  /** The file's headers, followed by the names that were observed. */
  List<String> headers() {
    return headers;
  }

  void observe(Row row) {
    for (Pair pair : pairs) {
      String name = name(pair, row);
      if (!name.isEmpty()
          && columnsByName.size() < MAX_NAMES
          && columnsByName.putIfAbsent(Words.joined(name), headers.size()) == null) {
        headers.add(name);
      }
    }
  }

  Row spread(Row row) {
    if (columnsByName.isEmpty()) {
      return row;
    }
    List<String> cells =
        new ArrayList<>(row.cells().subList(0, Math.min(width, row.cells().size())));
    for (Pair pair : pairs) {
      Integer column = columnsByName.get(Words.joined(name(pair, row)));
      if (column != null) {
        Row.setCell(cells, column, row.cell(pair.value));
      }
    }
    return new Row(row.line(), cells, null, row.numbers());
  }

  /** Empty if the row has no value in this pair. */
  private static String name(Pair pair, Row row) {
    String value = row.cell(pair.value);
    return value.isEmpty() || value.equals(NO_OPTION)
        ? ""
        : Text.collapseSpaces(Text.truncate(row.cell(pair.name), MAX_NAME_LENGTH));
  }
}
