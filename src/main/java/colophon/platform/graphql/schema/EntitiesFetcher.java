package colophon.platform.graphql.schema;

import static java.util.Objects.requireNonNull;

import colophon.platform.api.nodes.EntityFinder;
import colophon.platform.errors.ClientException;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Resolves {@code _entities} with one statement for each type. SmallRye's fetcher fails on a
 * numeric id, and resolves a representation without an id by calling any query that takes no
 * arguments.
 */
final class EntitiesFetcher implements DataFetcher<List<@Nullable Object>> {
  static final String ARGUMENT = "representations";

  private record Reference(String typeName, String key) {}

  private final SortedMap<String, EntityFinder<?>> finders;

  EntitiesFetcher(SortedMap<String, EntityFinder<?>> finders) {
    this.finders = finders;
  }

  @Override
  public List<@Nullable Object> get(DataFetchingEnvironment field) {
    List<JsonValue> representations = requireNonNull(field.getArgument(ARGUMENT));
    List<Reference> references = new ArrayList<>();
    for (JsonValue representation : representations) {
      references.add(read(representation, references.size()));
    }
    Map<String, Iterator<?>> found = new HashMap<>();
    List<@Nullable Object> entities = new ArrayList<>();
    for (Reference reference : references) {
      entities.add(
          found.computeIfAbsent(reference.typeName(), name -> find(name, references)).next());
    }
    return entities;
  }

  private Iterator<?> find(String typeName, List<Reference> references) {
    List<String> keys =
        references.stream()
            .filter(reference -> reference.typeName().equals(typeName))
            .map(Reference::key)
            .toList();
    return requireNonNull(finders.get(typeName)).findByKeys(keys).iterator();
  }

  private Reference read(JsonValue representation, int index) {
    if (!(representation instanceof JsonObject fields)) {
      throw refusal(index, "must be an object with __typename and id");
    }
    String typeName = fields.getString("__typename", "");
    if (!finders.containsKey(typeName)) {
      throw refusal(
          index, "needs a __typename that is one of " + String.join(", ", finders.keySet()));
    }
    JsonValue id = fields.get("id");
    if (id instanceof JsonString text) {
      return new Reference(typeName, text.getString());
    }
    if (id instanceof JsonNumber number) {
      return new Reference(typeName, number.toString());
    }
    throw refusal(index, "needs an id, as a string or a number");
  }

  private static ClientException refusal(int index, String problem) {
    return ClientException.badInput("%s[%d] %s.".formatted(ARGUMENT, index, problem));
  }
}
