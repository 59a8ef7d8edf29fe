package colophon.events;

import colophon.server.ClientException;
import colophon.sql.Database;
import colophon.sql.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** The log as it is stored. */
@Singleton
class EventTable {
  private static final int PURGE_AT_ONCE = 20_000;

  private final Database database;

  EventTable(Database database) {
    this.database = database;
  }

  /** Gives every committed event its position, and returns the last one. */
  long publish() {
    return database.longs(Sql.of("select publish_events()")).get(0);
  }

  /** For a position below the last. Positions have no gaps, so a missing one was purged. */
  List<LoggedEvent> after(long position, int limit) {
    List<LoggedEvent> events =
        database.rows(
            Sql.of(
                "select position, topic, kind, subject_id, parent_id from event where position > ?"
                    + " order by position limit ?",
                position,
                limit),
            row ->
                new LoggedEvent(
                    row.getLong(1),
                    row.getString(2).intern(),
                    ChangeKind.valueOf(row.getString(3)),
                    row.getLong(4),
                    row.getLong(5)));
    if (events.isEmpty() || events.get(0).position() != position + 1) {
      throw new ClientException(
          "CURSOR_EXPIRED",
          "Events after this cursor are no longer kept. Subscribe without it, then read the present"
              + " state.");
    }
    return events;
  }

  /** Only ever removes the oldest positions, so that what remains has no gap. */
  void purge(Duration retention) {
    Sql cutoff = Sql.of("now() - make_interval(secs => ?)", retention.toMillis() / 1000.0);
    database.execute(
        Sql.of(
            """
            delete from event
            where (select published_at from event order by position limit 1) < ?
              and position <= (select max(position) from (select * from event order by position limit ?) oldest
                               where published_at < ?)
            """,
            cutoff,
            PURGE_AT_ONCE,
            cutoff));
  }
}
