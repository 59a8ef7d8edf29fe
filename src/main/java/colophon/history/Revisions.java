package colophon.history;

import static java.util.Objects.requireNonNull;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.Credits;
import colophon.catalog.books.Book;
import colophon.catalog.editing.BookChange;
import colophon.catalog.fields.BookSnapshot;
import colophon.platform.api.paging.Page;
import colophon.platform.sql.Database;
import colophon.platform.sql.RowSizes;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads revisions, and works out from them what a book was like at an earlier version. */
@Singleton
public class Revisions {

  /** A revision as it is stored. An id that is absent is zero. */
  private record Row(
      BookChange change, Instant at, @Nullable String reason, long userId, long importJobId) {}

  private final Database database;
  private final Credits credits;

  Revisions(Database database, Credits credits) {
    this.database = database;
    this.credits = credits;
  }

  /** A page of each book's revisions, newest first. */
  List<List<Revision>> of(List<Book> books, Page page) {
    List<Row> rows =
        database.rows(
            Sql.of(
                """
                select found.* from unnest(?) wanted (id) cross join lateral (
                    select * from revision where book_id = wanted.id order by version desc limit ? offset ?) found
                order by version desc
                """,
                Sql.ids(Set.copyOf(Book.ids(books))),
                page.limit(),
                page.offset()),
            row ->
                new Row(
                    changeOf(row),
                    row.getObject("at", OffsetDateTime.class).toInstant(),
                    row.getString("reason"),
                    row.getLong("user_id"),
                    row.getLong("import_job_id")));
    Set<Long> withFirstVersion =
        rows.stream()
            .map(Row::change)
            .filter(change -> change.version() == 1)
            .map(BookChange::bookId)
            .collect(Collectors.toSet());
    Map<Long, BookSnapshot> asAdded =
        snapshotsAt(1, books.stream().filter(book -> withFirstVersion.contains(book.id)).toList());
    Map<Long, List<Revision>> byBook =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.change().bookId(),
                    Collectors.mapping(row -> toRevision(row, asAdded), Collectors.toList())));
    return books.stream().map(book -> byBook.getOrDefault(book.id, List.of())).toList();
  }

  /** Whether every revision after this version is still there. */
  boolean reachBackTo(int version, Book book) {
    long later =
        database
            .longs(
                Sql.of(
                    "select count(*) from revision where book_id = ? and version > ?",
                    book.id,
                    version))
            .get(0);
    return later == book.version - version;
  }

  /**
   * A field's value at a version is the old value of its next change, or else its present value.
   */
  Map<Long, BookSnapshot> snapshotsAt(int version, List<Book> books) {
    Map<Long, BookSnapshot> snapshots = new HashMap<>();
    if (books.isEmpty()) {
      return snapshots;
    }
    Iterator<List<CreditLink>> links = credits.linksOf(books).iterator();
    books.forEach(book -> snapshots.put(book.id, BookSnapshot.of(book, links.next())));
    database
        .rows(
            Sql.of(
                """
                select distinct on (book_id, field) book_id, field, old
                from revision, unnest(fields, old_values) changed (field, old)
                where book_id = any(?) and version > ? order by book_id, field, version
                """,
                Sql.ids(snapshots.keySet()),
                version),
            row -> Map.entry(row.getLong(1), Map.of(row.getString(2), row.getString(3))))
        .forEach(
            old ->
                snapshots.computeIfPresent(
                    old.getKey(), (id, snapshot) -> snapshot.with(old.getValue())));
    return snapshots;
  }

  /** A query for the books that an import added or changed. */
  public static Sql booksChangedBy(long importJobId) {
    return Sql.of("select book_id from revision where import_job_id = ?", importJobId);
  }

  /** An expression for the size of what {@link #madeBy} reads about a book. */
  public static Sql sizeOfThoseMadeBy(long importJobId, Sql bookId) {
    return RowSizes.of(
        "revision", Sql.of("import_job_id = ? and book_id = ?", importJobId, bookId));
  }

  /**
   * What an import did to each of these books, oldest first. A book on which it was undone is left
   * out.
   */
  public Map<Long, List<BookChange>> madeBy(long importJobId, List<Long> bookIds) {
    return database
        .rows(
            Sql.of(
                """
                select * from revision own where import_job_id = ? and book_id = any(?)
                and (select min(version) from revision where book_id = own.book_id and undone_job_id = own.import_job_id) is null
                order by version
                """,
                importJobId,
                Sql.ids(bookIds)),
            Revisions::changeOf)
        .stream()
        .collect(Collectors.groupingBy(BookChange::bookId));
  }

  /**
   * For each of these books that others have changed since an import, the fields that they changed.
   * A later import that has been undone does not count, and neither does its undo.
   */
  public Map<Long, Set<String>> changedSince(long importJobId, List<Long> bookIds) {
    return database
        .rows(
            Sql.of(
                """
                select distinct later.book_id, coalesce(field, '')
                from (select book_id, min(version) as version from revision
                      where import_job_id = ? and book_id = any(?) group by book_id) own
                cross join lateral (
                    select * from revision where book_id = own.book_id and version > own.version offset 0) later
                left join unnest(later.fields) field on true
                where later.undone_job_id is null
                  and (later.import_job_id is null or later.import_job_id <> ? and (
                      select min(version) from revision
                      where book_id = later.book_id and undone_job_id = later.import_job_id) is null)
                """,
                importJobId,
                Sql.ids(bookIds),
                importJobId),
            row -> Map.entry(row.getLong(1), row.getString(2)))
        .stream()
        .collect(
            Collectors.groupingBy(
                Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toSet())));
  }

  private static Revision toRevision(Row row, Map<Long, BookSnapshot> asAdded) {
    BookChange change = row.change();
    Map<String, String> after =
        change.version() == 1
            ? requireNonNull(asAdded.get(change.bookId())).cells()
            : change.after();
    return new Revision(
        change.version(),
        row.at(),
        row.reason(),
        FieldChange.between(change.before(), after),
        row.userId(),
        row.importJobId());
  }

  private static BookChange changeOf(ResultSet row) throws SQLException {
    String[] fields = (String[]) row.getArray("fields").getArray();
    return new BookChange(
        row.getLong("book_id"),
        row.getInt("version"),
        byField(fields, row, "old_values"),
        byField(fields, row, "new_values"));
  }

  private static Map<String, String> byField(String[] fields, ResultSet row, String column)
      throws SQLException {
    String[] values = (String[]) row.getArray(column).getArray();
    return IntStream.range(0, fields.length)
        .boxed()
        .collect(Collectors.toMap(index -> fields[index], index -> values[index]));
  }
}
