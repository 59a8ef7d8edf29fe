package colophon.stock.copies;

import colophon.catalog.books.Book;
import colophon.catalog.books.BookRows;
import colophon.platform.api.nodes.NodeFinder;
import colophon.platform.api.paging.Listing;
import colophon.platform.api.paging.SortOrder;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.text.Text;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds, lists and locks copies. Those of a book in the trash are not found. */
@Singleton
public class Copies implements NodeFinder<Copy> {
  /** A managed copy, and its book, which is locked until the transaction ends. */
  public record Locked(Copy copy, Book book) {}

  private static final SortOrder OLDEST_FIRST = SortOrder.byNumber("copy", "copy.id");
  private static final Sql HAS_BOOK =
      Sql.of("exists (select from book where book.id = copy.book_id)");
  private static final Sql STATUS =
      Sql.of(
          """
          case when state = 'AVAILABLE' and not exists (select from free_copy where free_copy.id = copy.id) then 'RESERVED' else state end\
          """);

  private final Database database;
  private final BookRows rows;

  Copies(Database database, BookRows rows) {
    this.database = database;
    this.rows = rows;
  }

  @Override
  public List<@Nullable Copy> findAll(List<Long> ids) {
    return Batches.byId(
        database,
        Copy.class,
        "copy",
        ids,
        Sql.of("(select id from copy where id = ? and ?)", Batches.WANTED_ID, HAS_BOOK));
  }

  public Optional<Copy> withBarcode(String barcode) {
    String text = Text.collapseSpaces(barcode.replace('\0', ' '));
    return database
        .entities(Copy.class, Sql.of("select * from copy where barcode = ? and ?", text, HAS_BOOK))
        .stream()
        .findFirst();
  }

  /** Also locks the further books, all in one order. */
  public Optional<Locked> lock(long id, Long... furtherBookIds) {
    // A copy that moves to another book while this waits for the lock is looked up again.
    for (Copy seen = findAll(List.of(id)).get(0);
        seen != null;
        seen = findAll(List.of(id)).get(0)) {
      long bookId = seen.bookId;
      Optional<Book> book =
          rows
              .withoutLongTexts(
                  Stream.concat(Stream.of(bookId), Stream.of(furtherBookIds)).toList(),
                  BookRows.Lock.AGAINST_EDITS)
              .stream()
              .filter(one -> one.id == bookId)
              .findFirst();
      Copy copy =
          book.isEmpty() ? null : Copy.find("id = ?1 and bookId = ?2", id, bookId).firstResult();
      if (copy != null) {
        return Optional.of(new Locked(copy, book.orElseThrow()));
      }
    }
    return Optional.empty();
  }

  /** One for each copy, with RESERVED for one that is held now. */
  public List<CopyStatus> statusOf(List<Copy> copies) {
    Set<Long> held =
        Set.copyOf(
            database.longs(
                Sql.of(
                    "select copy_id from live_hold where book_id = any(?) and copy_id is not null",
                    Sql.ids(copies.stream().map(copy -> copy.bookId).distinct().toList()))));
    return copies.stream()
        .map(
            copy ->
                copy.state == CopyStatus.AVAILABLE && held.contains(copy.id)
                    ? CopyStatus.RESERVED
                    : copy.state)
        .toList();
  }

  public CopyStatus statusOf(Copy copy) {
    return statusOf(List.of(copy)).get(0);
  }

  /**
   * For books as the parents. Without a status, it leaves out the copies that are gone for good.
   */
  Listing<Copy> ofBooks(@Nullable CopyStatus status) {
    Sql wanted =
        status == null
            ? Sql.of("state not in ('SOLD', 'WITHDRAWN')")
            : Sql.of("? = ?", STATUS, status.name());
    return new Listing<>(
        database, Copy.class, "copy", Sql.of("book_id = parent.id and ?", wanted), OLDEST_FIRST);
  }

  /** A number that no copy has as its barcode. */
  String newBarcode(Set<String> alsoTaken) {
    return Barcodes.unusedNumber(
        database, "barcode_number", Sql.of("select from copy where barcode = number"), alsoTaken);
  }
}
