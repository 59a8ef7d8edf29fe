package colophon.catalog;

import colophon.sql.Copy;
import colophon.sql.Database;
import colophon.sql.Sql;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the credits of books. The same author twice in one role is one credit. */
@Singleton
public class CreditTable {
  private final Database database;
  private final Copy copy;

  CreditTable(Database database, Copy copy) {
    this.database = database;
    this.copy = copy;
  }

  /** Replaces the credits of each book id. The caller holds the books' row locks. */
  public void replace(Map<Long, List<CreditLink>> linksByBook) {
    if (!linksByBook.isEmpty()) {
      database.execute(
          Sql.of("delete from credit where book_id = any(?)", Sql.ids(linksByBook.keySet())));
      addAll(linksByBook);
    }
  }

  /** Credits books that have no credits. */
  public void addAll(Map<Long, List<CreditLink>> linksByBook) {
    List<List<Object>> rows = new ArrayList<>();
    linksByBook.forEach(
        (bookId, links) -> {
          int position = 1;
          for (CreditLink link : distinct(links)) {
            rows.add(List.of(bookId, position++, link.authorId(), link.role()));
          }
        });
    copy.into("credit (book_id, position, author_id, role)", rows, row -> row);
  }

  /** The statement that credits one new book. */
  static Sql insertion(Sql bookId, List<CreditLink> links) {
    List<CreditLink> distinct = distinct(links);
    return Sql.of(
        "insert into credit (book_id, author_id, role, position) select ?, * from unnest(?, ?) with"
            + " ordinality",
        bookId,
        Sql.ids(distinct.stream().map(CreditLink::authorId).toList()),
        Sql.texts(distinct.stream().map(link -> link.role().name()).toList()));
  }

  private static List<CreditLink> distinct(List<CreditLink> links) {
    Set<Map.Entry<Long, CreditRole>> seen = new HashSet<>();
    return links.stream()
        .filter(link -> seen.add(Map.entry(link.authorId(), link.role())))
        .toList();
  }
}
