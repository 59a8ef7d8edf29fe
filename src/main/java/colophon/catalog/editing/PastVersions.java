package colophon.catalog.editing;

import colophon.catalog.books.Book;
import colophon.catalog.fields.BookSnapshot;
import java.util.Optional;

/** What books were like at earlier versions. The history provides it. */
public interface PastVersions {

  /**
   * The values and credits that a locked book had. Empty if the history does not reach that
   * version.
   */
  Optional<BookSnapshot> at(int version, Book book);

  /** Whether another book has been merged into this one after the version. */
  boolean hasMergeAfter(int version, Book book);
}
