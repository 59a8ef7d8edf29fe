package colophon.history;

import static java.util.Objects.requireNonNull;

import colophon.catalog.combining.Combination;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.store.BookChange;
import colophon.catalog.store.Snapshots;
import colophon.catalog.store.StoredBook;
import colophon.platform.sql.Database;
import colophon.platform.sql.RowSizes;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out from the history what a job did to books, so that it can be undone. */
@Singleton
public class JobRevisions {

  /**
   * What a job did to one book. Undoing it is the change from {@code after} to {@code before}.
   *
   * @param after the values that it left, less what earlier undos have already taken back
   * @param added whether it added the book. {@code before} then means nothing.
   * @param stockAdded by how much it raised the stock, or null if an undo has taken that back
   */
  public record Work(
      BookSnapshot after, BookSnapshot before, boolean added, @Nullable Long stockAdded) {}

  /** A condition for a revision that is no undo, and whose job has not been undone for its book. */
  private static final Sql STANDS =
      Sql.of(
          """
          undone_job_id is null and not exists (
              select from revision undo where undo.book_id = revision.book_id and undo.undone_job_id = revision.import_job_id)
          """);

  private final Database database;
  private final Revisions revisions;
  private final Snapshots snapshots;

  JobRevisions(Database database, Revisions revisions, Snapshots snapshots) {
    this.database = database;
    this.revisions = revisions;
    this.snapshots = snapshots;
  }

  /** A query for the books that a job added or changed. */
  public static Sql booksChangedBy(long jobId) {
    return Sql.of("select book_id from revision where import_job_id = ?", jobId);
  }

  /** An expression for the most that {@link #workOf} reads about a book. */
  public static Sql sizeOf(Sql bookId) {
    return RowSizes.of("revision", Sql.of("book_id = ?", bookId));
  }

  /** By the id of each of these books that the job added or changed. */
  public Map<Long, Work> workOf(long jobId, List<StoredBook> books) {
    Sql ids = Sql.ids(books.stream().map(stored -> stored.book().id).toList());
    Map<Long, List<BookChange>> own = changesWhere(Sql.of("import_job_id = ?", jobId), ids);
    Map<Long, List<BookChange>> undos = changesWhere(Sql.of("undone_job_id = ?", jobId), ids);
    Map<Long, List<BookChange>> laterUndos = changesWhere(Sql.of("undone_job_id > ?", jobId), ids);
    Map<Long, Integer> lastVersions = new HashMap<>();
    own.forEach((id, changes) -> lastVersions.put(id, changes.get(changes.size() - 1).version()));
    Map<Long, BookSnapshot> asLeft = revisions.at(lastVersions, books);

    Map<Long, Integer> firstVersions = new HashMap<>();
    own.forEach(
        (id, changes) -> {
          if (changes.size() > 1 && changes.get(0).version() == 1) {
            firstVersions.put(id, 1);
          }
        });
    Map<Long, BookSnapshot> asAdded = new HashMap<>(asLeft);
    asAdded.putAll(
        revisions.at(
            firstVersions,
            books.stream().filter(stored -> firstVersions.containsKey(stored.book().id)).toList()));

    List<BookSnapshot> past = new ArrayList<>(asLeft.values());
    Stream.of(own, undos)
        .flatMap(byBook -> byBook.values().stream())
        .flatMap(List::stream)
        .forEach(
            change ->
                past.addAll(
                    List.of(new BookSnapshot(change.before()), new BookSnapshot(change.after()))));
    UnaryOperator<BookSnapshot> today = snapshots.withTodaysAuthors(past);

    Map<Long, Work> work = new HashMap<>();
    own.forEach(
        (id, changes) -> {
          BookSnapshot after = today.apply(requireNonNull(asLeft.get(id)));
          BookSnapshot before = after;
          for (int index = changes.size() - 1; index >= 0; index--) {
            before =
                changed(before, changes.get(index).after(), changes.get(index).before(), today);
          }
          for (BookChange undo : undos.getOrDefault(id, List.of())) {
            // Undoing a later job may have brought this one's value back, to be undone again.
            Set<String> done = new HashSet<>(undo.after().keySet());
            laterUndos.getOrDefault(id, List.of()).stream()
                .filter(later -> later.version() > undo.version())
                .forEach(later -> done.removeAll(later.after().keySet()));
            after = changed(after, only(done, undo.before()), only(done, undo.after()), today);
          }
          boolean added = changes.get(0).version() == 1;
          boolean isStockUndone =
              undos.getOrDefault(id, List.of()).stream()
                  .anyMatch(undo -> undo.after().containsKey(BookFields.STOCK.name()));
          long stockAdded =
              (added ? stockIn(requireNonNull(asAdded.get(id)).cells()) : 0)
                  + changes.stream()
                      .mapToLong(change -> stockIn(change.after()) - stockIn(change.before()))
                      .sum();
          work.put(id, new Work(after, before, added, isStockUndone ? null : stockAdded));
        });
    return work;
  }

  /**
   * Those of the books that a person has changed, or another job while this one ran. What a later
   * job changed shows in the values, unless that job has been undone.
   */
  public Set<Long> changedByOthers(long jobId, List<Long> bookIds) {
    return Set.copyOf(
        database.longs(
            Sql.of(
                """
                select id from unnest(?) wanted (id) where (
                    select min(version) from revision where book_id = wanted.id and ?
                      and (import_job_id is null or import_job_id <> ? and version < (
                          select max(version) from revision where book_id = wanted.id and import_job_id = ?))) is not null
                """,
                Sql.ids(bookIds),
                StoredRevision.COUNTS,
                jobId,
                jobId)));
  }

  private static BookSnapshot changed(
      BookSnapshot values,
      Map<String, String> from,
      Map<String, String> to,
      UnaryOperator<BookSnapshot> today) {
    return Combination.of(today.apply(values.with(from)), today.apply(values.with(to)), values)
        .result();
  }

  private static Map<String, String> only(Set<String> fields, Map<String, String> cells) {
    Map<String, String> some = new HashMap<>(cells);
    some.keySet().retainAll(fields);
    return some;
  }

  private static long stockIn(Map<String, String> cells) {
    String stock = cells.getOrDefault(BookFields.STOCK.name(), "");
    return stock.isEmpty() ? 0 : Long.parseLong(stock);
  }

  /** Oldest first. */
  private Map<Long, List<BookChange>> changesWhere(Sql condition, Sql bookIds) {
    return database
        .rows(
            Sql.of(
                "select found.* from unnest(?) wanted (id) cross join lateral (select * from"
                    + " revision where book_id = wanted.id and ? order by version) found",
                bookIds,
                condition),
            row -> StoredRevision.of(row).change())
        .stream()
        .collect(Collectors.groupingBy(BookChange::bookId));
  }

  /** By book, the changes of jobs that came after the given version and have not been undone. */
  public Map<Long, List<BookChange>> standingSince(Map<Long, Integer> versions) {
    Sql ids = Sql.ids(versions.keySet());
    Sql exported =
        Sql.of(
            "(select version from ? given (id, version) where given.id = wanted.id)",
            Sql.unnest(ids, Sql.ids(versions.values().stream().map(Long::valueOf).toList())));
    return versions.isEmpty()
        ? Map.of()
        : changesWhere(
            Sql.of("import_job_id is not null and ? and version > ?", STANDS, exported), ids);
  }

  /** Those of the books whose stock a later stocktake has set. */
  public Set<Long> countedAfter(long jobId, List<Long> bookIds) {
    return changesWhere(
            Sql.of(
                """
                (select stock_mode from import_job where id = import_job_id) = 'COUNT' and 'stock' = any(fields) and ?
                and version > (select max(version) from revision own where own.book_id = wanted.id and own.import_job_id = ?)
                """,
                STANDS,
                jobId),
            Sql.ids(bookIds))
        .keySet();
  }

  /** A condition for a job whose change of some book's stock no undo has taken back. */
  public static Sql hasStockLeft(Sql jobId) {
    return Sql.of(
        "exists (select from revision where import_job_id = ? and 'stock' = any(fields) and ?)",
        jobId,
        STANDS);
  }
}
