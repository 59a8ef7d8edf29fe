package colophon.platform.api.nodes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects of one type by id. Each feature supplies a bean for each of its {@link Node}
 * types, which also makes the type a federation entity.
 */
public interface NodeFinder<T extends Node> extends EntityFinder<T> {
  /**
   * Loads all the ids with one statement. The result has one element for each id, which is null if
   * there is no such object.
   */
  List<@Nullable T> findAll(List<Long> ids);

  @Override
  default List<@Nullable T> findByKeys(List<String> keys) {
    return findAll(keys.stream().map(Ids::parse).toList());
  }

  default @Nullable T find(String id) {
    return findAll(List.of(Ids.parse(id))).get(0);
  }
}
