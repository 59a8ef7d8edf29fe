package colophon.catalog.store;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.CreditRole;
import colophon.platform.sql.BulkInsert;
import colophon.platform.sql.GivenRows;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the credits of books. The same author twice in one role is one credit. */
@Singleton
class CreditTable {
  private record Row(long bookId, long position, long authorId, CreditRole role) {}

  private final BulkInsert copy;

  CreditTable(BulkInsert copy) {
    this.copy = copy;
  }

  /**
   * Takes the credits of new books and of known ones, by their ids. It copies those of many new
   * books at once, and returns the statements for the rest.
   */
  List<Sql> write(Map<Long, List<CreditLink>> ofNew, Map<Long, List<CreditLink>> ofKnown) {
    List<Sql> statements = new ArrayList<>();
    if (ofNew.size() == 1) {
      statements.add(insertion(ofNew));
    } else {
      copy.into(
          "credit (book_id, position, author_id, role)",
          rows(ofNew),
          row -> List.of(row.bookId(), row.position(), row.authorId(), row.role()));
    }
    if (!ofKnown.isEmpty()) {
      statements.add(
          Sql.of("delete from credit where book_id = any(?)", Sql.ids(ofKnown.keySet())));
      statements.add(insertion(ofKnown));
    }
    return statements;
  }

  private static Sql insertion(Map<Long, List<CreditLink>> linksByBook) {
    return Sql.of(
        "insert into credit (book_id, position, author_id, role) select * from ?",
        GivenRows.of(rows(linksByBook))
            .column("book_id", "bigint", Row::bookId)
            .column("position", "integer", Row::position)
            .column("author_id", "bigint", Row::authorId)
            .column("role", "text", Row::role)
            .table());
  }

  private static List<Row> rows(Map<Long, List<CreditLink>> linksByBook) {
    List<Row> rows = new ArrayList<>();
    linksByBook.forEach(
        (bookId, links) -> {
          Set<Map.Entry<Long, CreditRole>> seen = new HashSet<>();
          for (CreditLink link : links) {
            if (seen.add(Map.entry(link.authorId(), link.role()))) {
              rows.add(new Row(bookId, seen.size(), link.authorId(), link.role()));
            }
          }
        });
    return rows;
  }
}
