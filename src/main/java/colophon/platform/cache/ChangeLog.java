package colophon.platform.cache;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.threads.Chore;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what the transactions since the last reading have changed. Triggers write that to the
 * table {@code change_log}, under the transaction's id. Ids are not in the order of commits, so a
 * reading asks for the rows that the snapshot of the previous reading could not see.
 *
 * <p>Each statement stands alone and keeps no state in its session, so it works through PgBouncer.
 */
@Singleton
class ChangeLog implements Chore {
  private static final long ANY_CHANGE = 0;

  private static final Sql POSITION =
      Sql.of(
          """
          cast(pg_current_snapshot() as text) as snapshot, statement_timestamp() as clock,
          concat(extract(epoch from pg_postmaster_start_time()), current_database()) as server\
          """);

  /**
   * It differs after a restore in place, and after a table was altered or its triggers were
   * switched off and on. It is null while any is off.
   */
  private static final Sql TRIGGERS =
      Sql.of(
          """
          select case when bool_and(tgenabled in ('A', 'R'))
                 then sum(hashtext(concat(t.oid, t.xmin, (select xmin from pg_class where oid = tgrelid)))) end
          from pg_trigger t where tgname like 'log\\_%\\_change' and pg_table_is_visible(tgrelid)\
          """);

  private record Position(String snapshot, Instant clock, String server) {
    static Position of(ResultSet row) throws SQLException {
      return new Position(
          row.getString("snapshot"),
          row.getTimestamp("clock").toInstant(),
          row.getString("server"));
    }

    /** False after a failover or a restart, and if the clock was set back. */
    boolean continues(Position earlier) {
      return server.equals(earlier.server) && !clock.isBefore(earlier.clock);
    }
  }

  private record Reading(
      Position position, @Nullable String triggers, Instant nextTimedChange, List<Long> ids) {}

  private final Database database;
  private @Nullable Reading last;

  ChangeLog(Database database) {
    this.database = database;
  }

  /**
   * For one thread at a time. After a failure, the next reading reports that anything has changed.
   */
  Changes read() {
    Reading earlier = last;
    last = null;
    if (earlier == null) {
      last = readSince(position());
      return Changes.ANYTHING;
    }
    Position now = position();
    if (now.continues(earlier.position())
        && now.snapshot().equals(earlier.position().snapshot())
        && now.clock().isBefore(earlier.nextTimedChange())) {
      last = new Reading(now, earlier.triggers(), earlier.nextTimedChange(), List.of());
      return Changes.NONE;
    }
    Reading reading = readSince(earlier.position());
    last = reading;
    boolean isComplete =
        reading.position().continues(earlier.position())
            && reading.triggers() != null
            && reading.triggers().equals(earlier.triggers());
    return isComplete && !reading.ids().contains(ANY_CHANGE)
        ? new Changes(false, reading.ids())
        : Changes.ANYTHING;
  }

  /** The deletion is itself logged as a change of anything, so no node can miss a row. */
  @Override
  public void removeExpired() {
    database.execute(
        Sql.of("delete from change_log where xid < pg_snapshot_xmin(pg_current_snapshot())"));
  }

  private Position position() {
    return database.rowsOfPrimary(Sql.of("select ?", POSITION), Position::of).get(0);
  }

  /** One statement, so that the rows are exactly those of the snapshot that it reports. */
  private Reading readSince(Position earlier) {
    Sql statement =
        Sql.of(
            """
            with earlier as materialized (select cast(? as pg_snapshot) as snapshot, cast(? as timestamptz) as clock)
            select ?, (?) as triggers,
                   (select min(at) from timed_change where at > statement_timestamp()) as next_timed_change,
                   array(select node_id from change_log
                         where xid >= (select pg_snapshot_xmin(snapshot) from earlier)
                           and xid < pg_snapshot_xmax(pg_current_snapshot())
                           and not pg_visible_in_snapshot(xid, (select snapshot from earlier))
                         union all
                         select id from timed_change, lateral (values (book_id), (copy_id)) changed (id)
                         where at > (select clock from earlier) and at <= statement_timestamp() and id is not null
                         limit (select ?)) as ids
            """,
            earlier.snapshot(),
            earlier.clock(),
            POSITION,
            TRIGGERS,
            KnownChanges.MAX_IDS + 1);
    return database.rowsOfPrimary(statement, ChangeLog::readingOf).get(0);
  }

  private static Reading readingOf(ResultSet row) throws SQLException {
    Timestamp next = row.getTimestamp("next_timed_change");
    return new Reading(
        Position.of(row),
        row.getString("triggers"),
        next == null ? Instant.MAX : next.toInstant(),
        List.of((Long[]) row.getArray("ids").getArray()));
  }
}
