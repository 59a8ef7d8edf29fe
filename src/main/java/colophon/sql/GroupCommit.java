package colophon.sql;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Batching for writes. Items that arrive while others are being written share the next transaction,
 * which the first of their callers runs. A caller who is alone waits for nobody, and none returns
 * before the commit. Call it outside a transaction.
 */
public final class GroupCommit<T> {
  private static final int MAX_ITEMS = 16;

  /** How long a group waits for the one before it. */
  private static final long PATIENCE_MILLIS = 10;

  /** A lock that one item waits for must not hold up the others. */
  private static final Sql GIVE_UP_ON_LOCKS = Sql.of("set local lock_timeout = '200ms'");

  private record Group<T>(
      List<T> items, CompletableFuture<Boolean> committed, CompletableFuture<Boolean> previous) {}

  private final Database database;
  private final Consumer<List<T>> writer;
  private @Nullable Group<T> open;
  private CompletableFuture<Boolean> latest = CompletableFuture.completedFuture(true);

  public GroupCommit(Database database, Consumer<List<T>> writer) {
    this.database = database;
    this.writer = writer;
  }

  /**
   * True once the item is committed. False if it was rolled back, perhaps for another item's fault:
   * the caller then writes it in a transaction of its own, and so gets its own answer.
   */
  public boolean tryWrite(T item) {
    Group<T> group;
    boolean leads;
    synchronized (this) {
      if (open == null || open.items().size() == MAX_ITEMS) {
        open = new Group<>(new ArrayList<>(), new CompletableFuture<>(), latest);
        latest = open.committed();
      }
      group = open;
      leads = group.items().isEmpty();
      group.items().add(item);
    }
    if (leads) {
      lead(group);
    }
    try {
      return group.committed().join();
    } catch (CompletionException wrapper) {
      throw wrapper.getCause() instanceof RuntimeException failure ? failure : wrapper;
    }
  }

  private void lead(Group<T> group) {
    try {
      awaitBriefly(group.previous());
      synchronized (this) {
        if (latest.equals(group.committed())) {
          open = null;
        }
      }
      group.committed().complete(commit(group.items()));
    } catch (RuntimeException | Error failure) {
      group.committed().completeExceptionally(failure);
    }
  }

  private boolean commit(List<T> items) {
    boolean shared = items.size() > 1;
    AtomicBoolean committing = new AtomicBoolean();
    try {
      QuarkusTransaction.requiringNew()
          .run(
              () -> {
                if (shared) {
                  database.execute(GIVE_UP_ON_LOCKS);
                }
                writer.accept(items);
                committing.set(true);
              });
      return true;
    } catch (RuntimeException failure) {
      // A commit that failed may still have happened, so it is never repeated.
      boolean worthRepeating =
          shared
              ? !DatabaseException.isUnreachable(failure)
              : DatabaseException.isLostRace(failure);
      if (committing.get() || !worthRepeating) {
        throw failure;
      }
      return false;
    }
  }

  private static void awaitBriefly(CompletableFuture<Boolean> previous) {
    try {
      previous.get(PATIENCE_MILLIS, MILLISECONDS);
    } catch (ExecutionException | TimeoutException failedOrSlow) {
      // Either way, this group goes ahead.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
