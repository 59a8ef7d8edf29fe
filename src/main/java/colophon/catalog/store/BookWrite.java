package colophon.catalog.store;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.books.Book;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookSnapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A book that has been given its new values, for {@link BookStore#save}.
 *
 * @param before its values as they are stored, or null if it is new
 * @param credits null if they stay as they are, and {@code before} then leaves them out
 * @param hasRow false for a new book, and for one that comes back from the trash or a merge
 */
public record BookWrite(
    Book book, @Nullable BookSnapshot before, @Nullable List<CreditLink> credits, boolean hasRow) {

  public static BookWrite ofNew(Book book, List<CreditLink> credits) {
    return new BookWrite(book, null, credits, false);
  }

  /** The caller has read the book under its row lock, and still holds that. */
  public static BookWrite ofChanged(
      Book book, BookSnapshot before, @Nullable List<CreditLink> credits) {
    return new BookWrite(book, before, credits, true);
  }

  /** Sets one field of a locked book to a value that has passed the field's rule. */
  public static <T> BookWrite setting(Book book, BookField<T> field, @Nullable T value) {
    BookSnapshot before = BookSnapshot.of(book, List.of());
    field.set(book, value);
    return ofChanged(book, before, null);
  }

  /** What it changes, as the book's present version. */
  BookChange change() {
    return before == null
        ? BookChange.ofNew(book)
        : BookChange.of(book, before, requireNonNullElse(credits, List.of()));
  }
}
