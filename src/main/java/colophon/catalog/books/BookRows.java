package colophon.catalog.books;

import colophon.platform.sql.Batches;
import colophon.platform.sql.Columns;
import colophon.platform.sql.Database;
import colophon.platform.sql.RowSizes;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * Reads many books at once, for work that must not fill the heap however large they are. The books
 * are detached from Hibernate, and come in the order of their ids. Merges are not followed.
 */
@Singleton
public class BookRows {
  /** How a read locks its books, until the transaction ends. */
  public enum Lock {
    NONE(""),
    AGAINST_EDITS(" for no key update"),
    /** Also keeps out new rows that refer to the book, such as reviews. */
    AGAINST_NEW_USES(" for update");

    private final String clause;

    Lock(String clause) {
      this.clause = clause;
    }
  }

  /** The keys are left out too, because they are quickly computed again. */
  private static final Set<String> NOT_IN_A_SHORT_BOOK =
      Set.of("description", "storedAttributes", "keys");

  private final Database database;
  private final RowSizes sizes;

  BookRows(Database database, RowSizes sizes) {
    this.database = database;
    this.sizes = sizes;
  }

  /** An expression for the size of a whole book with the names of its credits. */
  public static Sql sizeOf(Sql id) {
    return sizeOf(Sql.of("book.*"), id);
  }

  /** The books that meet a condition. The caller knows from {@link #sizeOf} that they fit. */
  public List<Book> whole(Sql condition, Lock lock) {
    return database.entities(
        Book.class, Sql.of("select * from book where ? order by id" + lock.clause, condition));
  }

  /**
   * The books without their description and attributes, which are most of a large one. They suit
   * work that neither reads nor changes those two fields.
   */
  public List<Book> withoutLongTexts(List<Long> ids, Lock lock) {
    Columns<Book> columns = shortColumns();
    List<Book> books =
        database.entities(
            columns,
            Sql.of(
                "select ? from book where id = any(?) order by id" + lock.clause,
                columns.of("book"),
                Sql.ids(ids)));
    books.forEach(Book::renewKeys);
    return books;
  }

  /** Cuts the ids into batches that {@link #withoutLongTexts} can read. */
  public List<List<Long>> batchesWithoutLongTexts(List<Long> ids) {
    return sizes.batches(ids, List.of(sizeOf(shortColumns().of("book"), Batches.WANTED_ID)));
  }

  /** Locks those of the books that exist against edits, and returns their ids. */
  public List<Long> lock(Collection<Long> ids) {
    return database.longs(
        Sql.of(
            "select id from book where id = any(?) order by id" + Lock.AGAINST_EDITS.clause,
            Sql.ids(ids)));
  }

  private Columns<Book> shortColumns() {
    return database.columns(Book.class, name -> !NOT_IN_A_SHORT_BOOK.contains(name));
  }

  private static Sql sizeOf(Sql columns, Sql id) {
    return Sql.of(
        "? + ?",
        RowSizes.of(columns, Sql.of("book where book.id = ?", id)),
        RowSizes.of(
            Sql.of("(select name from author where author.id = author_id)"),
            Sql.of("credit where book_id = ?", id)));
  }
}
