package colophon.jobs.writing;

import colophon.catalog.books.Book;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.store.StoredBook;
import colophon.formats.files.ImportProblem;
import colophon.platform.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * New values for a known book.
 *
 * @param line that of the file, or 0 for a job without one
 */
public record Rewrite(int line, StoredBook stored, BookSnapshot target) {

  /** A problem that names the book. The statement continues its title. */
  public static ImportProblem problem(Book book, @Nullable String field, String statement) {
    return new ImportProblem(
            0,
            field,
            "\"%s\" (book %d) %s".formatted(Text.truncate(book.title, 100), book.id, statement),
            false)
        .about(book.title);
  }
}
