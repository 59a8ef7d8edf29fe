package colophon.platform.sql;

import colophon.platform.limits.Deadlines;
import colophon.platform.replicas.Replicas;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.hibernate.SessionFactory;
import org.hibernate.StatelessSession;
import org.hibernate.query.NativeQuery;

/**
 * Runs {@link Sql}, inside the current transaction if there is one. It does not see changes to
 * Panache entities until they are flushed, and the entities that it returns are detached. Where
 * {@link Replicas} allows it, rows come from a replica. No statement starts after the request's
 * time is up.
 */
@Singleton
public class Database {
  /** Reads the current row. */
  @FunctionalInterface
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** An entity with one more column of its row. */
  public record Tagged<T>(T entity, String tag) {}

  private final DataSource pool;
  private final StatelessSession session;

  private final SessionFactory sessions;
  private final PartialEntities partial;
  private final Replicas replicas;

  Database(
      DataSource pool,
      StatelessSession session,
      SessionFactory sessions,
      PartialEntities partial,
      Replicas replicas) {
    this.sessions = sessions;
    this.replicas = replicas;
    this.partial = partial;
    this.pool = pool;
    this.session = session;
  }

  public <T> List<T> entities(Class<T> type, Sql sql) {
    return inSession(session -> bind(session.createNativeQuery(sql.text(), type), sql).list());
  }

  /** All of an entity's columns, or under a {@link Projected} resolver those that are wanted. */
  public <T> Columns<T> columns(Class<T> type) {
    Set<String> wanted = Projection.wantedOf(type);
    return wanted == null ? Columns.all(type) : partial.columns(type, wanted);
  }

  /** The columns of an entity's id and of the attributes that pass the test. */
  public <T> Columns<T> columns(Class<T> type, Predicate<String> wanted) {
    return partial.columns(
        type, partial.attributesOf(type).stream().filter(wanted).collect(Collectors.toSet()));
  }

  public <T> List<T> entities(Columns<T> columns, Sql sql) {
    RowReader<T> reader = columns.reader();
    return reader == null ? entities(columns.type(), sql) : rows(sql, reader);
  }

  /** For a statement that selects the columns, and then a text column named {@code tag}. */
  public <T> List<Tagged<T>> taggedEntities(Columns<T> columns, Sql sql) {
    RowReader<T> reader = columns.reader();
    if (reader != null) {
      return rows(sql, row -> new Tagged<>(reader.read(row), row.getString("tag")));
    }
    Class<T> type = columns.type();
    List<Object[]> rows =
        inSession(
            session ->
                bind(
                        session
                            .createNativeQuery(sql.text(), Object[].class)
                            .addEntity(type)
                            .addScalar("tag", String.class),
                        sql)
                    .list());
    return rows.stream().map(row -> new Tagged<>(type.cast(row[0]), (String) row[1])).toList();
  }

  public <T> List<T> rows(Sql sql, RowReader<T> reader) {
    Deadlines.requireTimeLeft();
    return replicas
        .read(replica -> rows(replica, sql, reader))
        .orElseGet(() -> rowsOfPrimary(sql, reader));
  }

  /** The first column of every row. */
  public List<Long> longs(Sql sql) {
    return rows(sql, row -> row.getLong(1));
  }

  /** Returns the number of rows changed. */
  public int execute(Sql sql) {
    Deadlines.requireTimeLeft();
    try (Connection connection = pool.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql.text())) {
      bind(statement, sql).execute();
      return statement.getUpdateCount();
    } catch (SQLException e) {
      throw new DatabaseException(e);
    }
  }

  /** Sends the statements in one round trip. */
  public void executeTogether(List<Sql> statements) {
    if (!statements.isEmpty()) {
      execute(Sql.join("; ", statements));
    }
  }

  /** For a query that also writes. The rest of the request then reads from the primary too. */
  public <T> List<T> rowsOfPrimary(Sql sql, RowReader<T> reader) {
    try (Connection connection = pool.getConnection()) {
      return rows(connection, sql, reader);
    } catch (SQLException e) {
      throw new DatabaseException(e);
    }
  }

  private <T> T inSession(Function<StatelessSession, T> query) {
    Deadlines.requireTimeLeft();
    return replicas
        .read(
            replica -> {
              try (StatelessSession own =
                  sessions.withStatelessOptions().connection(replica).openStatelessSession()) {
                return query.apply(own);
              }
            })
        .orElseGet(() -> query.apply(session));
  }

  private static <T> List<T> rows(Connection connection, Sql sql, RowReader<T> reader)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql.text());
        ResultSet rows = bind(statement, sql).executeQuery()) {
      List<T> result = new ArrayList<>();
      while (rows.next()) {
        result.add(reader.read(rows));
      }
      return result;
    }
  }

  private static <T> NativeQuery<T> bind(NativeQuery<T> query, Sql sql) {
    for (int index = 0; index < sql.values().size(); index++) {
      query.setParameter(index + 1, sql.values().get(index));
    }
    return query;
  }

  private static PreparedStatement bind(PreparedStatement statement, Sql sql) throws SQLException {
    for (int index = 0; index < sql.values().size(); index++) {
      Object value = sql.values().get(index);
      statement.setObject(
          index + 1, value instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : value);
    }
    return statement;
  }
}
