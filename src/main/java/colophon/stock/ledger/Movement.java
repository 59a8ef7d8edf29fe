package colophon.stock.ledger;

import colophon.catalog.books.Book;
import colophon.catalog.values.Price;
import org.jspecify.annotations.Nullable;

/** A movement that is about to be recorded. */
public record Movement(
    MovementKind kind,
    long bookId,
    String title,
    @Nullable Long copyId,
    int delta,
    @Nullable Price price) {

  public static Movement ofCopy(MovementKind kind, Book book, long copyId, int delta) {
    return new Movement(kind, book.id, book.title, copyId, delta, null);
  }
}
