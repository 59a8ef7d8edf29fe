package colophon.server.schema;

import static java.util.Objects.requireNonNull;

import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.dataloader.BatchLoader;
import org.dataloader.DataLoader;
import org.dataloader.DataLoaderFactory;
import org.dataloader.DataLoaderOptions;

/**
 * Collects the parents of a batched {@code @Source} field and calls its method once for each set of
 * arguments.
 *
 * <p>The stock fetcher keeps one loader for a field: it applies the first parent's arguments to
 * all, and caches by a 32-bit hash. Here the arguments themselves choose the loader, and nothing is
 * cached, so nothing can be stale or reach another caller.
 */
final class BatchFetcher implements DataFetcher<CompletableFuture<Object>> {
  private static final DataLoaderOptions UNCACHED =
      DataLoaderOptions.newOptions().setCachingEnabled(false).build();

  private record Batch(Resolver resolver, Map<String, Object> arguments) {}

  private final Resolver resolver;

  BatchFetcher(Resolver resolver) {
    this.resolver = resolver;
  }

  @Override
  public CompletableFuture<Object> get(DataFetchingEnvironment field) {
    return Loaders.of(field)
        .loader(new Batch(resolver, field.getArguments()), () -> newLoader(field))
        .load(requireNonNull(field.getSource()));
  }

  private DataLoader<Object, Object> newLoader(DataFetchingEnvironment field) {
    BatchLoader<Object, Object> load =
        parents ->
            CompletableFuture.completedFuture(
                new ArrayList<>((List<?>) requireNonNull(resolver.call(field, parents))));
    return DataLoaderFactory.newDataLoader(load, UNCACHED);
  }
}
