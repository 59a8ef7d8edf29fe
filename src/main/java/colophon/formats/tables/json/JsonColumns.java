package colophon.formats.tables.json;

import static java.util.Objects.requireNonNull;

import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.TableLimits;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each key a column, in the order in which the keys are first met. */
final class JsonColumns {
  private final Map<String, Integer> places = new LinkedHashMap<>();

  List<String> keys() {
    return List.copyOf(places.keySet());
  }

  /** The value is null if it was too long to read. */
  Row row(int line, @Nullable JsonNode value) {
    if (value == null) {
      return TableLimits.longRow(line);
    }
    if (!value.isObject()) {
      return Row.faulty(line, "The row is not a JSON object.");
    }
    List<String> cells = new ArrayList<>();
    JsonCells.of(value)
        .forEach(
            (key, cell) -> {
              places.putIfAbsent(key, places.size());
              TableLimits.checkColumns(places.size());
              Row.setCell(cells, requireNonNull(places.get(key)), cell);
            });
    return new Row(line, cells);
  }
}
