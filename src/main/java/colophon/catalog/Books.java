package colophon.catalog;

import colophon.api.Listing;
import colophon.api.NodeFinder;
import colophon.api.NotFound;
import colophon.api.Page;
import colophon.api.Rejection;
import colophon.api.SortOrder;
import colophon.sql.Database;
import colophon.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds and lists books. */
@Singleton
public class Books implements NodeFinder<Book> {
  private static final SortOrder BY_ID = SortOrder.byNumber("book", "book.id");

  private final Database database;
  private final MergedIds mergedIds;

  Books(Database database, MergedIds mergedIds) {
    this.database = database;
    this.mergedIds = mergedIds;
  }

  @Override
  public List<@Nullable Book> findAll(List<Long> ids) {
    return mergedIds.findAll(Book.class, "book", ids);
  }

  /** The managed book, locked until the transaction ends. */
  public Book lock(String id) {
    return mergedIds.lock(Book.class, id).orElseThrow(() -> new Rejection(NotFound.of("book", id)));
  }

  Optional<Book> withIsbn(String digits13) {
    return database
        .entities(Book.class, Sql.of("select * from book where isbn = ?", digits13))
        .stream()
        .findFirst();
  }

  public Listing<Book> matching(@Nullable BookFilter filter, @Nullable BookOrder order) {
    return listing(BookFilter.toSql(filter), order);
  }

  /** For authors as the parents. */
  Listing<Book> credited(@Nullable BookFilter filter, @Nullable BookOrder order) {
    return listing(
        Sql.of(
            "book.id in (select book_id from credit where author_id = parent.id) and ?",
            BookFilter.toSql(filter)),
        order);
  }

  /** Spellings that differ in case or accents are one genre, shown in its commonest spelling. */
  List<Genre> genres(Page page) {
    return database.rows(
        Sql.of(
            """
            select (array_agg(name order by books desc, name collate "C"))[1], sum(books)
            from (select key, name, count(*) as books from book, unnest(genre_keys, genres) genre (key, name)
                  group by key, name) spelling
            group by key order by sum(books) desc, key limit ? offset ?
            """,
            page.limit(),
            page.offset()),
        row -> new Genre(row.getString(1), row.getInt(2)));
  }

  private Listing<Book> listing(Sql where, @Nullable BookOrder order) {
    return new Listing<>(
        database, Book.class, "book", where, order == null ? BY_ID : order.sortOrder());
  }
}
