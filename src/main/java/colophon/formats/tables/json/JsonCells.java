package colophon.formats.tables.json;

import colophon.formats.tables.rows.TableLimits;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Flattens an object into cells. The items of a list share a cell, one to a line. */
final class JsonCells {
  /** "fl" and "lf" are LibraryThing's "First Last" and "Last, First". */
  private static final List<String> NAME_KEYS =
      List.of(
          "name",
          "Name",
          "fl",
          "fullName",
          "full_name",
          "displayName",
          "display_name",
          "label",
          "lf");

  private final Map<String, List<String>> items = new LinkedHashMap<>();

  private JsonCells() {}

  static Map<String, String> of(JsonNode object) {
    JsonCells cells = new JsonCells();
    object.properties().forEach(member -> cells.add(member.getKey(), member.getValue()));
    Map<String, String> joined = new LinkedHashMap<>();
    cells.items.forEach((key, lines) -> joined.put(key, String.join("\n", lines)));
    return joined;
  }

  private void add(String key, JsonNode value) {
    if (value.isValueNode() || value.isEmpty()) {
      addItem(key, value.asText());
    } else if (value.isArray() || isNumbered(value)) {
      value.forEach(item -> add(key, item));
    } else {
      nameOf(value)
          .ifPresentOrElse(
              name -> addItem(key, name),
              () ->
                  value
                      .properties()
                      .forEach(member -> add(key + "." + member.getKey(), member.getValue())));
    }
  }

  private void addItem(String key, String item) {
    List<String> lines = items.computeIfAbsent(key, absent -> new ArrayList<>());
    TableLimits.checkColumns(items.size());
    if (!item.isEmpty()) {
      lines.add(item);
    }
  }

  /** PHP writes a list with gaps as {"0": …, "2": …}. */
  private static boolean isNumbered(JsonNode object) {
    return object
        .propertyStream()
        .allMatch(member -> member.getKey().chars().allMatch(Character::isDigit));
  }

  /** A role goes in brackets, as people write it, lest a translator become an author. */
  private static Optional<String> nameOf(JsonNode object) {
    if (object.path("type").asText().equals("/type/text")) {
      // Open Library's wrapper around a description.
      return Optional.of(object.path("value").asText());
    }
    String role = object.path("role").asText();
    return NAME_KEYS.stream()
        .map(key -> object.path(key).asText())
        .filter(name -> !name.isBlank())
        .findFirst()
        .map(
            name ->
                role.isBlank() || role.equalsIgnoreCase("author")
                    ? name
                    : name + " (" + role + ")");
  }
}
