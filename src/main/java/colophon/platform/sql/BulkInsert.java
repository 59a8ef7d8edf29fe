package colophon.platform.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/**
 * Adds many rows with PostgreSQL's {@code COPY}, inside the current transaction if there is one.
 */
@Singleton
public class BulkInsert {
  /** Rows leave in parts of this length, so that PostgreSQL stores one while the next is made. */
  private static final int PART_LENGTH = 16_384;

  private final DataSource pool;

  BulkInsert(DataSource pool) {
    this.pool = pool;
  }

  /**
   * Adds one row for each item.
   *
   * @param target a table and its columns, as in {@code credit (book_id, role)}
   * @param values an item's value for each column: null, or an object whose text PostgreSQL reads
   */
  public <T> void into(
      String target, List<T> items, Function<T, List<? extends @Nullable Object>> values) {
    if (items.isEmpty()) {
      return;
    }
    try (Connection connection = pool.getConnection()) {
      CopyIn copy =
          connection
              .unwrap(PGConnection.class)
              .getCopyAPI()
              .copyIn("copy " + target + " from stdin");
      try {
        StringBuilder part = new StringBuilder();
        for (T item : items) {
          appendRow(part, values.apply(item));
          if (part.length() >= PART_LENGTH) {
            send(part, copy);
          }
        }
        send(part, copy);
        copy.endCopy();
      } catch (SQLException | RuntimeException | Error failure) {
        cancel(copy, failure);
        throw failure;
      }
    } catch (SQLException e) {
      throw new DatabaseException(e);
    }
  }

  private static void appendRow(StringBuilder part, List<? extends @Nullable Object> values) {
    for (Object value : values) {
      part.append(value == null ? "\\N" : escaped(value.toString())).append('\t');
    }
    part.setCharAt(part.length() - 1, '\n');
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }

  private static void send(StringBuilder part, CopyIn copy) throws SQLException {
    byte[] bytes = part.toString().getBytes(UTF_8);
    copy.writeToCopy(bytes, 0, bytes.length);
    copy.flushCopy();
    part.setLength(0);
  }

  /** A copy that is left open would block its connection for good, the rollback too. */
  private static void cancel(CopyIn copy, Throwable failure) {
    try {
      if (copy.isActive()) {
        copy.cancelCopy();
      }
    } catch (SQLException e) {
      failure.addSuppressed(e);
    }
  }
}
