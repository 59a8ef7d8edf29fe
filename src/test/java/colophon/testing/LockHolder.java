package colophon.testing;

import static org.awaitility.Awaitility.await;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;

/** A transaction that holds locks, so that a test can stop the server's work at a chosen point. */
public final class LockHolder implements AutoCloseable {
  private final Connection connection;

  /** Takes over the connection, and runs the statement that takes the locks. */
  public LockHolder(Connection connection, String locking) throws SQLException {
    this.connection = connection;
    connection.setAutoCommit(false);
    execute(locking);
  }

  public void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  public void awaitWaiting(int statements) {
    await().pollInSameThread().atMost(Duration.ofSeconds(30)).until(() -> waiting() == statements);
  }

  public int waiting() throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery("select count(*) from pg_locks where not granted")) {
      row.next();
      return row.getInt(1);
    }
  }

  /** Breaks the connections of the statements that are waiting. */
  public void disconnectWaiting() throws SQLException {
    execute("select pg_terminate_backend(pid, 10000) from pg_locks where not granted");
  }

  @Override
  public void close() throws SQLException {
    try (connection) {
      connection.commit();
    }
  }
}
