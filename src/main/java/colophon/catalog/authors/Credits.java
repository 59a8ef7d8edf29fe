package colophon.catalog.authors;

import colophon.platform.api.nodes.NodeEntity;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Columns;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads who is credited on which book. */
@Singleton
public class Credits {
  private final Database database;

  Credits(Database database) {
    this.database = database;
  }

  /** Each book's credits in their order, from one statement. */
  public List<List<Credit>> of(List<? extends NodeEntity> books) {
    return load(books, database.columns(Author.class), Sql.TRUE, "all");
  }

  /** Like {@link #of}, but the authors have only their names. A biography can be long. */
  public List<List<Credit>> withNamesOnly(List<? extends NodeEntity> books) {
    return load(books, database.columns(Author.class, Author.NAMES::contains), Sql.TRUE, "all");
  }

  /** Like {@link #of}, in the form in which credits are written. */
  public List<List<CreditLink>> linksOf(List<? extends NodeEntity> books) {
    return withNamesOnly(books).stream()
        .map(credits -> credits.stream().map(CreditLink::of).toList())
        .toList();
  }

  /** Each book's first credit as an author, from one statement. */
  public List<@Nullable Author> firstAuthors(List<? extends NodeEntity> books) {
    return load(books, database.columns(Author.class), Sql.of("role = 'AUTHOR'"), "1").stream()
        .<@Nullable Author>map(found -> found.isEmpty() ? null : found.get(0).author())
        .toList();
  }

  /** Locks the books that credit an author, and returns their ids. */
  public List<Long> lockBooksOf(long authorId) {
    return database.longs(
        Sql.of(
            """
            select id from book where id in (select book_id from credit where author_id = ?)
            order by id for no key update
            """,
            authorId));
  }

  private List<List<Credit>> load(
      List<? extends NodeEntity> books, Columns<Author> columns, Sql where, String limit) {
    return Batches.onceEach(NodeEntity.ids(books), ids -> loadByIds(ids, columns, where, limit));
  }

  /** The lateral subquery runs once for each book, so its rows keep their order. */
  private List<List<Credit>> loadByIds(
      List<Long> ids, Columns<Author> columns, Sql where, String limit) {
    Sql sql =
        Sql.of(
            """
            select found.* from ? cross join lateral (
              select ?, wanted.place || ' ' || role as tag
              from credit join author on author.id = author_id
              where book_id = wanted.id and ? order by position limit ?) found
            """,
            Batches.table("wanted", ids),
            columns.of("author"),
            where,
            Sql.of(limit));
    return Batches.byPlace(
        ids.size(),
        database.taggedEntities(columns, sql),
        (author, role) -> new Credit(author, CreditRole.valueOf(role)));
  }
}
