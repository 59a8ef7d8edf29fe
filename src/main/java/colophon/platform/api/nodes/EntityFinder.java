package colophon.platform.api.nodes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bean of this type makes {@code T} a federation entity, keyed by {@code id}. */
public interface EntityFinder<T> {
  /** One result for each key, from one statement; null where the key is unknown or malformed. */
  List<@Nullable T> findByKeys(List<String> keys);
}
