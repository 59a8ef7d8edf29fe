package colophon.stock.adjusting;

import colophon.catalog.books.Book;
import colophon.catalog.values.Price;
import colophon.stock.copies.Copy;
import org.jspecify.annotations.Nullable;

/** One line of a basket. Its book is locked, and its copy is managed. */
public record Line(Book book, @Nullable Copy copy, int delta, @Nullable Price price) {

  public Line at(@Nullable Price agreed) {
    return new Line(book, copy, delta, agreed);
  }
}
