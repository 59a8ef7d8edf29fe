package colophon.platform.backup;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads a database for comparison, by other queries than a backup uses. */
final class Contents {
  private Contents() {}

  /** To the database that a server with these variables would use. */
  static Connection connect(Map<String, String> environment) throws SQLException {
    return DriverManager.getConnection(
        environment.get("QUARKUS_DATASOURCE_JDBC_URL"),
        environment.get("QUARKUS_DATASOURCE_USERNAME"),
        environment.get("QUARKUS_DATASOURCE_PASSWORD"));
  }

  static List<String> query(Map<String, String> database, String query) throws SQLException {
    try (Connection connection = connect(database)) {
      return new Schema(connection).texts(query);
    }
  }

  /** Every row of every table, and every sequence, index, constraint, trigger and migration. */
  static Map<String, List<String>> of(Map<String, String> database) throws SQLException {
    Map<String, String> queries = new TreeMap<>();
    for (String table : tables(database)) {
      queries.put(table, "select t::text from " + table + " t");
    }
    // Its rows name transactions, which mean nothing in another database.
    queries.remove("change_log");
    queries.put(Schema.HISTORY, "select (version, checksum)::text from " + Schema.HISTORY);
    queries.put("sequences", "select (sequencename, last_value)::text from pg_sequences");
    queries.put("indexes", "select indexdef from pg_indexes where schemaname = 'public'");
    queries.put(
        "constraints",
        "select conname || pg_get_constraintdef(oid) from pg_constraint"
            + " where connamespace = 'public'::regnamespace");
    queries.put(
        "triggers",
        "select tgenabled::text || pg_get_triggerdef(oid) from pg_trigger where not tgisinternal");
    Map<String, List<String>> contents = new TreeMap<>();
    try (Connection connection = connect(database)) {
      for (var query : queries.entrySet()) {
        List<String> rows = new Schema(connection).texts(query.getValue());
        contents.put(query.getKey(), rows.stream().sorted().toList());
      }
    }
    return contents;
  }

  static List<String> tables(Map<String, String> database) throws SQLException {
    return query(database, "select tablename from pg_tables where schemaname = 'public'");
  }
}
