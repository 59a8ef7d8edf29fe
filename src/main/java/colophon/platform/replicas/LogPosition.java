package colophon.platform.replicas;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * How far a server has got in the write-ahead log.
 *
 * <p>After a failover, a replica may stay on the abandoned timeline, where the same position means
 * other changes. A standby shows its timeline only to privileged roles, or minutes late. The
 * primary's timeline is therefore written into a table, where only its true followers receive it.
 *
 * @param catalogue the cluster, database and schema, which a replica shares with its primary
 * @param term the primary's timeline and its start. Two promoted standbys can get the same
 *     timeline.
 * @param bytes zero for a supposed replica that is none
 */
record LogPosition(String catalogue, String term, long bytes) {
  private static final String PRESENT_TERM =
      "left(pg_walfile_name(pg_current_wal_flush_lsn()), 8) || ' ' || extract(epoch from"
          + " pg_postmaster_start_time())";
  private static final String STORED_TERM = "(select term from primary_term)";

  /** Records the primary's term first, if that has changed. */
  static LogPosition written(Connection primary) throws SQLException {
    try (PreparedStatement renewal =
        primary.prepareStatement(
            "update primary_term set term = %1$s where term <> %1$s".formatted(PRESENT_TERM))) {
      renewal.execute();
    }
    return read(primary, PRESENT_TERM, "pg_current_wal_flush_lsn()");
  }

  static LogPosition replayed(Connection replica) throws SQLException {
    return read(
        replica, STORED_TERM, "case when pg_is_in_recovery() then pg_last_wal_replay_lsn() end");
  }

  private static LogPosition read(Connection server, String term, String position)
      throws SQLException {
    String query =
        "select concat_ws('/', system_identifier, current_database(), current_schema()), %s, %s -"
            + " '0/0' from pg_control_system()";
    try (PreparedStatement statement = server.prepareStatement(query.formatted(term, position));
        ResultSet row = statement.executeQuery()) {
      row.next();
      return new LogPosition(row.getString(1), row.getString(2), row.getLong(3));
    }
  }
}
