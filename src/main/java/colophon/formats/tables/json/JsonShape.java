package colophon.formats.tables.json;

import static java.util.Objects.requireNonNull;

import colophon.formats.tables.rows.Heading;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.TableLimits;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a JSON document keeps its rows: in the array, or the object keyed by id, whose first member
 * has the keys that look most like a header.
 */
final class JsonShape {
  private static final int MAX_DEPTH = 4;
  private static final int CONTAINERS_SEARCHED = 20;

  private final ToIntFunction<Row> headerScore;
  private @Nullable List<String> path;
  private int score = -1;

  private JsonShape(ToIntFunction<Row> headerScore) {
    this.headerScore = headerScore;
  }

  static JsonShape of(JsonParser json, ToIntFunction<Row> headerScore) throws IOException {
    JsonShape shape = new JsonShape(headerScore);
    if (json.nextToken() == JsonToken.START_ARRAY) {
      shape.path = List.of();
    } else if (shape.searchObject(json, List.of()) > shape.score) {
      shape.path = null;
    }
    return shape;
  }

  /** If not, the document is a single row. */
  boolean isList() {
    return path != null;
  }

  /** Moves from the start of the document to the start of the list, if it is there. */
  boolean enter(JsonParser json) throws IOException {
    for (String key : requireNonNull(path)) {
      if (!json.isExpectedStartObjectToken()) {
        return false;
      }
      while (!json.nextValue().isStructEnd() && !key.equals(json.currentName())) {
        json.skipChildren();
      }
    }
    return json.currentToken().isStructStart();
  }

  /** Returns the score of the object's own keys. */
  private int searchObject(JsonParser json, List<String> here) throws IOException {
    List<String> keys = new ArrayList<>();
    boolean onlyObjects = true;
    int bestMember = -1;
    int containers = 0;
    while (!json.nextValue().isStructEnd()) {
      String key = json.currentName();
      if (keys.size() < TableLimits.COLUMNS) {
        keys.add(key);
      }
      onlyObjects &= json.isExpectedStartObjectToken();
      if (json.currentToken().isStructStart()
          && here.size() < MAX_DEPTH
          && containers++ < CONTAINERS_SEARCHED) {
        List<String> inner = Stream.concat(here.stream(), Stream.of(key)).toList();
        if (json.isExpectedStartObjectToken()) {
          bestMember = Math.max(bestMember, searchObject(json, inner));
        } else {
          searchArray(json, inner);
        }
      }
      json.skipChildren();
    }
    if (onlyObjects) {
      consider(here, bestMember);
    }
    return Heading.score(new Row(1, keys), headerScore);
  }

  private void searchArray(JsonParser json, List<String> here) throws IOException {
    for (int seen = 0; !json.nextToken().isStructEnd(); seen++) {
      if (seen < CONTAINERS_SEARCHED && json.isExpectedStartObjectToken()) {
        JsonNode member = JsonValues.read(json);
        List<String> keys =
            member == null
                ? List.of()
                : member
                    .propertyStream()
                    .limit(TableLimits.COLUMNS)
                    .map(Map.Entry::getKey)
                    .toList();
        consider(here, Heading.score(new Row(1, keys), headerScore));
      }
      json.skipChildren();
    }
  }

  private void consider(List<String> candidate, int candidateScore) {
    if (candidateScore > score) {
      path = candidate;
      score = candidateScore;
    }
  }
}
