package colophon.formats.tables.json;

import colophon.formats.tables.rows.TableLimits;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one row's JSON into a tree of bounded size. Numbers keep their spelling. */
final class JsonValues {
  private JsonValues() {}

  /** Null if the value is longer than a row may be. Either way, the parser is left at its end. */
  static @Nullable JsonNode read(JsonParser json) throws IOException {
    long end = json.currentLocation().getCharOffset() + TableLimits.ROW_LENGTH;
    JsonNode value = read(json, end);
    return json.currentLocation().getCharOffset() > end ? null : value;
  }

  private static JsonNode read(JsonParser json, long end) throws IOException {
    JsonToken token = json.currentToken();
    if (token == null || token == JsonToken.VALUE_NULL || (token.isNumeric() && json.isNaN())) {
      return TextNode.valueOf("");
    }
    if (token.isScalarValue()) {
      return TextNode.valueOf(json.getText());
    }
    JsonNode container =
        token == JsonToken.START_OBJECT
            ? JsonNodeFactory.instance.objectNode()
            : JsonNodeFactory.instance.arrayNode();
    while (!json.nextValue().isStructEnd()) {
      if (json.currentLocation().getCharOffset() > end) {
        json.skipChildren();
      } else if (container instanceof ObjectNode object) {
        object.set(json.currentName(), read(json, end));
      } else if (container instanceof ArrayNode array) {
        array.add(read(json, end));
      }
    }
    return container;
  }
}
