package colophon.server.schema;

import static java.util.Objects.requireNonNull;

import graphql.schema.DataFetchingEnvironment;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.dataloader.DataLoader;

/** The batches that one operation has collected and not yet loaded. */
public final class Loaders {
  private final Map<Object, DataLoader<Object, Object>> waiting = new LinkedHashMap<>();

  static Loaders of(DataFetchingEnvironment field) {
    return field.getGraphQlContext().get(Loaders.class);
  }

  DataLoader<Object, Object> loader(Object batch, Supplier<DataLoader<Object, Object>> factory) {
    return waiting.computeIfAbsent(batch, absent -> factory.get());
  }

  /** Loads batches, oldest first, until the fields that they complete ask for no more. */
  @SuppressWarnings("FutureReturnValueIgnored") // Each field holds its own future.
  public void drain(Runnable beforeEach) {
    while (!waiting.isEmpty()) {
      beforeEach.run();
      requireNonNull(waiting.remove(waiting.keySet().iterator().next())).dispatch();
    }
  }
}
