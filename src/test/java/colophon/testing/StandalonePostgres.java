package colophon.testing;

import colophon.platform.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Optional;

/** A PostgreSQL that belongs to the test. To a {@link PackagedServer} it is an external one. */
public final class StandalonePostgres implements AutoCloseable {
  private final EmbeddedPostgres postgres;

  private StandalonePostgres(EmbeddedPostgres postgres) {
    this.postgres = postgres;
  }

  public static StandalonePostgres start(Path folder) throws IOException {
    return new StandalonePostgres(EmbeddedPostgres.start(folder, Optional.empty()));
  }

  /** The variables that point a server at this PostgreSQL. */
  public Map<String, String> environment() {
    return environment(EmbeddedPostgres.DATABASE);
  }

  public Map<String, String> environment(String database) {
    return Map.of(
        "QUARKUS_DATASOURCE_JDBC_URL", url(database),
        "QUARKUS_DATASOURCE_USERNAME", EmbeddedPostgres.USER,
        "QUARKUS_DATASOURCE_PASSWORD", postgres.password());
  }

  public Connection connect() throws SQLException {
    return connect(EmbeddedPostgres.DATABASE);
  }

  public Connection connect(String database) throws SQLException {
    return DriverManager.getConnection(url(database), EmbeddedPostgres.USER, postgres.password());
  }

  public void execute(String sql) throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** The first column of the first row, as text. */
  public String valueOf(String query) throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(query)) {
      row.next();
      return row.getString(1);
    }
  }

  /** The main process. Once killed, it comes back by itself, on the same port. */
  public ProcessHandle process() {
    return postgres.process().orElseThrow();
  }

  private String url(String database) {
    return "jdbc:postgresql://%s:%s/%s".formatted(EmbeddedPostgres.HOST, postgres.port(), database);
  }

  @Override
  public void close() throws IOException {
    postgres.close();
  }
}
