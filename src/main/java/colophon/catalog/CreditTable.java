package colophon.catalog;

import colophon.catalog.Credits.Link;
import colophon.sql.Database;
import colophon.sql.Sql;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes the credits of many books at once. */
@Singleton
public class CreditTable {
  private final Database database;

  CreditTable(Database database) {
    this.database = database;
  }

  /** Replaces the credits of each book id. The caller holds the books' row locks. */
  public void replace(Map<Long, List<Link>> linksByBook) {
    List<Long> books = new ArrayList<>();
    List<Long> positions = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    linksByBook.forEach(
        (bookId, credited) -> {
          for (int index = 0; index < credited.size(); index++) {
            books.add(bookId);
            positions.add(index + 1L);
            links.add(credited.get(index));
          }
        });
    database.execute(
        Sql.of("delete from credit where book_id = any(?)", Sql.ids(linksByBook.keySet())));
    database.execute(
        Sql.of(
            "insert into credit (book_id, position, author_id, role) select * from unnest(?, ?, ?,"
                + " ?)",
            Sql.ids(books),
            Sql.ids(positions),
            Sql.ids(links.stream().map(Link::authorId).toList()),
            Sql.texts(links.stream().map(link -> link.role().name()).toList())));
  }
}
