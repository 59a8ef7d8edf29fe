package colophon.testing;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import io.quarkus.arc.Arc;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * Records the statements that GraphQL and REST requests send to PostgreSQL, from the driver's own
 * log.
 */
public final class Statements {
  private static final Logger DRIVER = Logger.getLogger("org.postgresql.core.v3.QueryExecutorImpl");

  private static final String EXECUTION =
      "platform\\.graphql\\.execution\\.Engine|rest\\.\\w+Resource";

  private Statements() {}

  /** How many were executed while the action ran. It starts with an empty response cache. */
  public static int during(Runnable action) {
    Arc.container()
        .instance(Database.class)
        .get()
        .execute(Sql.of("insert into change_log (node_id) values (0)"));
    return withCacheDuring(action);
  }

  public static int withCacheDuring(Runnable action) {
    return messagesDuring("FE=> Execute", EXECUTION, action);
  }

  /**
   * How often the server waited for the database. It includes the check of the token. Statements
   * that are sent together count once.
   */
  public static int roundTripsDuring(Runnable action) {
    return messagesDuring("FE=> Sync", EXECUTION + "|accounts", action);
  }

  private static int messagesDuring(String message, String senders, Runnable action) {
    AtomicInteger count = new AtomicInteger();
    Handler counter =
        new Handler() {
          @Override
          public void publish(LogRecord entry) {
            if (entry.getMessage().contains(message) && isSentBy(senders)) {
              count.incrementAndGet();
            }
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    DRIVER.setUseParentHandlers(false);
    DRIVER.addHandler(counter);
    DRIVER.setLevel(Level.FINEST);
    try {
      action.run();
      return count.get();
    } finally {
      DRIVER.setLevel(null);
      DRIVER.removeHandler(counter);
      DRIVER.setUseParentHandlers(true);
    }
  }

  /** Leaves out background work, and the pool's checks of its connections. */
  private static boolean isSentBy(String senders) {
    List<String> callers =
        Stream.of(new Throwable().getStackTrace())
            .map(frame -> frame.getClassName() + "." + frame.getMethodName())
            .toList();
    return callers.stream().anyMatch(caller -> caller.matches("colophon\\.(" + senders + ").*"))
        && callers.stream().noneMatch(caller -> caller.endsWith(".isValid"));
  }
}
