package colophon.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Starts several actions at the same moment. */
public final class Together {
  private Together() {}

  public static <T> List<T> run(int count, IntFunction<T> action) {
    ExecutorService threads = Executors.newFixedThreadPool(count);
    try {
      CyclicBarrier start = new CyclicBarrier(count);
      List<Future<T>> running =
          IntStream.range(0, count)
              .mapToObj(
                  index ->
                      threads.submit(
                          () -> {
                            start.await();
                            return action.apply(index);
                          }))
              .toList();
      List<T> results = new ArrayList<>();
      for (Future<T> result : running) {
        results.add(result.get());
      }
      return results;
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    } finally {
      threads.shutdownNow();
    }
  }

  /** Runs one action on a thread of its own. */
  public static <T> CompletableFuture<T> start(Supplier<T> action) {
    return CompletableFuture.supplyAsync(action, task -> new Thread(task).start());
  }
}
