package colophon.jobs.running;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What an import must remember beyond one batch and cannot keep in memory. A job's notes go when it
 * ends.
 */
@Singleton
public class JobNotes {
  private final Database database;

  JobNotes(Database database) {
    this.database = database;
  }

  public Map<String, Long> read(long jobId, Collection<String> keys) {
    // A subquery for each key stays an index lookup while the table outgrows its statistics.
    return database
        .rows(
            Sql.of(
                """
                select wanted.key, note.value from unnest(?) wanted (key)
                cross join lateral (select value from import_note where job_id = ? and key = wanted.key limit 1) note
                """,
                Sql.texts(Set.copyOf(keys)),
                jobId),
            row -> Map.entry(row.getString(1), row.getLong(2)))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** A key that has a note keeps it. */
  public void write(long jobId, Map<String, Long> notes) {
    insert(jobId, notes, "do nothing");
  }

  public void replace(long jobId, Map<String, Long> notes) {
    insert(jobId, notes, "(job_id, key) do update set value = excluded.value");
  }

  private void insert(long jobId, Map<String, Long> notes, String onConflict) {
    database.execute(
        Sql.of(
            "insert into import_note select ?, * from unnest(?, ?) on conflict " + onConflict,
            jobId,
            Sql.texts(notes.keySet()),
            Sql.ids(notes.values())));
  }
}
