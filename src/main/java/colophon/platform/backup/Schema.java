package colophon.platform.backup;

import static java.util.stream.Collectors.joining;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** The connection's current schema, as PostgreSQL's catalog describes it. */
record Schema(Connection connection) {
  /** Flyway's own table. It is not copied, because a restore runs the migrations anew. */
  static final String HISTORY = "flyway_schema_history";

  /** It is not copied, because the ids of transactions mean nothing in another database. */
  private static final String CHANGE_LOG = "change_log";

  private static final String RELATIONS =
      """
      select relname from pg_class c
      where relnamespace = (select oid from pg_namespace where nspname = current_schema())
        and relkind::text = ?
        and not exists (select from pg_depend
                        where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')
      order by relname
      """;

  /** Lifts the limits that suit a request, and fixes how values are written and read as text. */
  void prepareTransaction() throws SQLException {
    execute(
        """
        set local statement_timeout = 0;
        set local lock_timeout = 0;
        set local idle_in_transaction_session_timeout = 0;
        set local row_security = off;
        set local array_nulls = on;
        set local standard_conforming_strings = on;
        set local bytea_output = hex;
        set local intervalstyle = postgres;
        set local extra_float_digits = 3
        """);
    if (connection.getMetaData().getDatabaseMajorVersion() >= 17) {
      execute("set local transaction_timeout = 0");
    }
  }

  List<String> allTables() throws SQLException {
    return texts(RELATIONS, "r");
  }

  List<String> dataTables() throws SQLException {
    return allTables().stream()
        .filter(table -> !table.equals(HISTORY) && !table.equals(CHANGE_LOG))
        .toList();
  }

  List<String> sequences() throws SQLException {
    return texts(RELATIONS, "S");
  }

  /** Without generated columns, which PostgreSQL computes again. */
  List<String> columnsOf(String table) throws SQLException {
    return texts(
        """
        select attname from pg_attribute
        where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = ''
        order by attnum
        """,
        quoted(table));
  }

  String version() throws SQLException {
    return texts(
            "select version from %s where success and version is not null order by installed_rank desc"
                .formatted(HISTORY))
        .get(0);
  }

  /** The first column of every row. */
  List<String> texts(String query, String... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      for (int index = 0; index < values.length; index++) {
        statement.setString(index + 1, values[index]);
      }
      try (ResultSet rows = statement.executeQuery()) {
        List<String> texts = new ArrayList<>();
        while (rows.next()) {
          texts.add(rows.getString(1));
        }
        return texts;
      }
    }
  }

  void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  CopyManager copier() throws SQLException {
    return connection.unwrap(PGConnection.class).getCopyAPI();
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  static String quoted(Collection<String> names) {
    return names.stream().map(Schema::quoted).collect(joining(", "));
  }
}
