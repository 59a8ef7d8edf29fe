package colophon.platform.events;

import colophon.platform.cache.Dependencies;
import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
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
    return database.rowsOfPrimary(Sql.of("select publish_events()"), row -> row.getLong(1)).get(0);
  }

  /** For a position below the last. Positions have no gaps, so a missing one was purged. */
  List<LoggedEvent> after(long position, int limit) {
    List<LoggedEvent> events =
        read(Sql.of("position > ? order by position limit ?", position, limit));
    if (events.isEmpty() || events.get(0).position() != position + 1) {
      throw expired("Events after this cursor are no longer kept.");
    }
    return events;
  }

  List<LoggedEvent> ofTopic(String topic, long after, long last, int limit) {
    return read(
        Sql.of(
            "position > ? and position <= ? and topic = ? order by position limit ?",
            after,
            last,
            topic,
            limit));
  }

  /** Also for a position whose event has been purged, or for that of an empty log. */
  String cursorAt(long position) {
    return read(Sql.of("position = ?", position)).stream()
        .findFirst()
        .map(LoggedEvent::cursor)
        .orElseGet(() -> LoggedEvent.cursorOf(position, 0));
  }

  /** A restore, or a failover that lost writes, gives later positions to other events. */
  void refuseIfReplaced(long position, String cursor) {
    if (read(Sql.of("position = ?", position)).stream()
        .anyMatch(event -> !event.cursor().equals(cursor))) {
      throw expired("The catalogue was restored to a time before this cursor.");
    }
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

  private List<LoggedEvent> read(Sql where) {
    Dependencies.onUnwatchedData();
    return database.rows(
        Sql.of(
            """
            select position, topic, kind, subject_id, parent_id,
                   cast(extract(epoch from published_at) * 1000000 as bigint)
            from event where ?
            """,
            where),
        row ->
            new LoggedEvent(
                row.getLong(1),
                row.getString(2).intern(),
                ChangeKind.valueOf(row.getString(3)),
                row.getLong(4),
                row.getLong(5),
                row.getLong(6)));
  }

  private static ClientException expired(String reason) {
    return new ClientException(
        ErrorCode.CURSOR_EXPIRED, reason + " Start again without it, then read the present state.");
  }
}
