package colophon.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects of one type by id. Each feature supplies a bean for each of its {@link Node}
 * types.
 */
public interface NodeFinder<T extends Node> {
  /** One result for each id, from one statement; null where there is no such object. */
  List<@Nullable T> findAll(List<Long> ids);

  default @Nullable T find(String id) {
    return findAll(List.of(Ids.parse(id))).get(0);
  }
}
