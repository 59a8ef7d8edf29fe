package colophon.platform.api.nodes;

import colophon.platform.errors.ClientException;
import io.quarkus.arc.All;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class NodeApi {
  private static final int MAX_IDS = 100;

  private final List<NodeFinder<?>> finders;

  NodeApi(@All List<NodeFinder<?>> finders) {
    this.finders = finders;
  }

  @Query
  @Description("The object with the given id, whatever its type, or null if there is none.")
  public @Nullable Node node(
      @Id @NonNull @Description("The id of an object of any type.") String id) {
    return finders.stream()
        .<@Nullable Node>map(finder -> finder.find(id))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  @Query
  @NonNull
  @Description(
      "The objects with the given ids, in the same order. An id that finds none gives null.")
  public List<@Nullable Node> nodes(
      @Id @NonNull @Description("Up to 100 ids of objects of any types.")
          List<@NonNull String> ids) {
    if (ids.size() > MAX_IDS) {
      throw ClientException.badInput(
          "ids may have at most " + MAX_IDS + " items, but has " + ids.size() + ".");
    }
    Map<String, Node> found = new HashMap<>();
    for (NodeFinder<?> finder : finders) {
      List<String> missing = ids.stream().filter(id -> !found.containsKey(id)).toList();
      if (!missing.isEmpty()) {
        Iterator<String> asked = missing.iterator();
        finder
            .findByKeys(missing)
            .forEach(node -> found.compute(asked.next(), (id, earlier) -> node));
      }
    }
    return ids.stream().<@Nullable Node>map(found::get).toList();
  }

  @Query
  @NonNull
  @Description("Returns a greeting. Use it to check that a client can reach the server.")
  public String hello(@DefaultValue("World") @Description("The name to greet.") String name) {
    return "Hello, " + name + "!";
  }
}
