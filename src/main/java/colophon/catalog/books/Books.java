package colophon.catalog.books;

import colophon.catalog.filters.BookFilter;
import colophon.catalog.filters.BookOrder;
import colophon.catalog.filters.FilterPlan;
import colophon.catalog.filters.FilterPlanner;
import colophon.catalog.values.Identifier;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.nodes.MergedIds;
import colophon.platform.api.nodes.NodeFinder;
import colophon.platform.api.paging.Listing;
import colophon.platform.api.paging.Page;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.Rejection;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds and lists books. */
@Singleton
public class Books implements NodeFinder<Book> {
  private final Database database;
  private final MergedIds mergedIds;
  private final FilterPlanner planner;
  private final BookRows rows;

  Books(Database database, MergedIds mergedIds, FilterPlanner planner, BookRows rows) {
    this.database = database;
    this.mergedIds = mergedIds;
    this.planner = planner;
    this.rows = rows;
  }

  @Override
  public List<@Nullable Book> findAll(List<Long> ids) {
    return mergedIds.findAll(Book.class, "book", ids);
  }

  /** Like {@link #findAll}, but the id of a merged book finds nothing. */
  List<@Nullable Book> findUnmerged(List<Long> ids) {
    return Batches.byId(database, Book.class, "book", ids, Batches.WANTED_ID);
  }

  /** The managed book, locked until the transaction ends. */
  public Book lock(String id) {
    return mergedIds.lock(Book.class, id).orElseThrow(() -> new Rejection(NotFound.of("book", id)));
  }

  /**
   * Like {@link #lock}, for a change that names one of the book's versions. If the book was merged,
   * that version was the duplicate's, so the change is rejected.
   */
  public Book lockUnmerged(String id) {
    Book book = lock(id);
    if (book.id != Ids.parse(id)) {
      throw new Rejection(
          new Conflict(
              "This was merged into \"%s\" (book %d), so nothing was changed."
                  .formatted(book.title, book.id),
              book.id,
              null));
    }
    return book;
  }

  /**
   * Locks the books behind the ids, and returns them {@link BookRows#withoutLongTexts without their
   * long texts}. Two ids of one book get the same object.
   */
  public Map<String, Book> lockAll(List<String> ids) {
    Map<String, Book> locked = new HashMap<>();
    // A book that is merged while this waits for its lock is looked up again.
    while (!locked.keySet().containsAll(ids)) {
      List<Long> current = mergedIds.currentIds("book", ids.stream().map(Ids::parse).toList());
      if (current.contains(Ids.UNKNOWN)) {
        throw new Rejection(NotFound.of("book", ids.get(current.indexOf(Ids.UNKNOWN))));
      }
      locked.clear();
      for (Book book : rows.withoutLongTexts(current, BookRows.Lock.AGAINST_EDITS)) {
        IntStream.range(0, ids.size())
            .filter(index -> current.get(index).equals(book.id))
            .forEach(index -> locked.put(ids.get(index), book));
      }
    }
    return locked;
  }

  /** The book that has this ISBN, as its main one or a further one. */
  public Optional<Book> withIsbn(String digits13) {
    return withIdentifier(new Identifier(Identifier.ISBN, digits13)).page(Page.of(1, 0)).stream()
        .findFirst();
  }

  /** The books that have this identifier, or this ISBN as their main one. */
  public Listing<Book> withIdentifier(Identifier identifier) {
    String isbn = identifier.scheme().equals(Identifier.ISBN) ? identifier.value() : "";
    Sql holders =
        Sql.of(
            """
            book.id = any(array(select book_id from book_identifier where identifier = ?
                                union all select id from book where isbn = ?))
            """,
            identifier.toString(),
            isbn);
    return new Listing<>(database, Book.class, "book", holders, BookOrder.orById(null));
  }

  public Listing<Book> matching(@Nullable BookFilter filter, @Nullable BookOrder order) {
    Sql count = Sql.of("select count(*) from book where ?", BookFilter.toSql(filter));
    return listing(planner.plan(filter, order), count);
  }

  /** The books that meet a plan which the caller has made. */
  public Listing<Book> matching(FilterPlan plan) {
    return new Listing<>(database, Book.class, "book", plan.where(), plan.order());
  }

  /** For authors as the parents. */
  public Listing<Book> credited(@Nullable BookFilter filter, @Nullable BookOrder order) {
    FilterPlan plan = planner.credited(filter, order);
    return listing(
        plan,
        filter == null
            ? Sql.of("select count(distinct book_id) from credit where author_id = parent.id")
            : Sql.of("select count(*) from book where ?", plan.where()));
  }

  /** Spellings that differ in case or accents are one genre, shown in its commonest spelling. */
  List<Genre> genres(Page page) {
    return database.rows(
        Sql.of(
            """
            select (array_agg(name order by books desc, name))[1], sum(books)
            from (select key, name, sum(books) as books from genre_count
                  group by key, name having sum(books) > 0) spelling
            group by key order by sum(books) desc, key limit ? offset ?
            """,
            page.limit(),
            page.offset()),
        row -> new Genre(row.getString(1), row.getInt(2)));
  }

  private Listing<Book> listing(FilterPlan plan, Sql count) {
    return new Listing<>(database, Book.class, "book", plan.where(), plan.order(), count);
  }
}
