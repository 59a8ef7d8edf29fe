package colophon.history;

import colophon.catalog.books.Book;
import colophon.catalog.editing.PastVersions;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.store.Snapshots;
import colophon.catalog.store.StoredBook;
import colophon.platform.api.paging.Page;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads revisions, and works out from them what a book was like at an earlier version. */
@Singleton
class Revisions implements PastVersions {

  private final Database database;
  private final Snapshots snapshots;

  Revisions(Database database, Snapshots snapshots) {
    this.database = database;
    this.snapshots = snapshots;
  }

  /** A page of each book's revisions, newest first. */
  List<List<Revision>> of(List<Book> books, Page page) {
    IdentityHashMap<StoredRevision, String> currencies = new IdentityHashMap<>();
    List<StoredRevision> rows =
        database.rows(
            Sql.of(
                """
                select found.*, case when fields && '{priceCents, costCents}' then coalesce(
                           (select old_values[array_position(fields, 'currency')] from revision later
                            where book_id = found.book_id and version > found.version and 'currency' = any(fields)
                            order by version limit 1),
                           (select currency from book where id = found.book_id)) end as currency
                from unnest(?) wanted (id) cross join lateral (
                    select * from revision where book_id = wanted.id and ? order by version desc limit ? offset ?) found
                order by version desc
                """,
                Sql.ids(Set.copyOf(Book.ids(books))),
                StoredRevision.COUNTS,
                page.limit(),
                page.offset()),
            row -> {
              StoredRevision revision = StoredRevision.of(row);
              currencies.put(revision, row.getString("currency"));
              return revision;
            });
    Map<Long, Integer> firstVersions = new HashMap<>();
    rows.stream()
        .map(StoredRevision::change)
        .filter(change -> change.version() == 1)
        .forEach(change -> firstVersions.put(change.bookId(), 1));
    Map<Long, BookSnapshot> asAdded =
        at(
            firstVersions,
            snapshots.of(
                books.stream().filter(book -> firstVersions.containsKey(book.id)).toList()));
    Map<Long, List<Revision>> byBook =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.change().bookId(),
                    Collectors.mapping(
                        row -> row.shown(asAdded.get(row.change().bookId()), currencies.get(row)),
                        Collectors.toList())));
    return books.stream().map(book -> byBook.getOrDefault(book.id, List.of())).toList();
  }

  Optional<StoredRevision> find(int version, Book book) {
    return database
        .rows(
            Sql.of("select * from revision where book_id = ? and version = ?", book.id, version),
            StoredRevision::of)
        .stream()
        .findFirst();
  }

  @Override
  public Optional<BookSnapshot> at(int version, Book book) {
    if (version < 1 || countAfter(version, book, Sql.TRUE) != (long) book.version - version) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        at(Map.of(book.id, version), List.of(snapshots.of(book))).get(book.id));
  }

  @Override
  public boolean hasMergeAfter(int version, Book book) {
    return countAfter(version, book, Sql.of("merged_id is not null")) > 0;
  }

  /**
   * Each book at its given version. A field's value there is the old value of its next change, or
   * else its present value.
   */
  Map<Long, BookSnapshot> at(Map<Long, Integer> versions, List<StoredBook> books) {
    Map<Long, BookSnapshot> past = new HashMap<>();
    books.forEach(stored -> past.put(stored.book().id, stored.snapshot()));
    if (!versions.isEmpty()) {
      database
          .rows(
              Sql.of(
                  """
                  select wanted.id, field, old from ? wanted (id, version) cross join lateral (
                      select distinct on (field) field, old from revision, unnest(fields, old_values) changed (field, old)
                      where book_id = wanted.id and revision.version > wanted.version order by field, revision.version) next
                  """,
                  Sql.unnest(
                      Sql.ids(versions.keySet()),
                      Sql.ids(versions.values().stream().map(Long::valueOf).toList()))),
              row -> Map.entry(row.getLong(1), Map.of(row.getString(2), row.getString(3))))
          .forEach(
              old ->
                  past.computeIfPresent(
                      old.getKey(), (id, snapshot) -> snapshot.with(old.getValue())));
    }
    return past;
  }

  private long countAfter(int version, Book book, Sql condition) {
    return database
        .longs(
            Sql.of(
                "select count(*) from revision where book_id = ? and version > ? and ?",
                book.id,
                version,
                condition))
        .get(0);
  }
}
