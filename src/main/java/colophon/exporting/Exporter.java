package colophon.exporting;

import colophon.catalog.books.Book;
import colophon.catalog.books.BookRows;
import colophon.catalog.books.Books;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.RowSizes;
import colophon.platform.sql.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Streams a row for each of some books, from one snapshot and with one page of them in memory. */
@Singleton
class Exporter {
  private static final int BOOKS_AT_ONCE = 200;

  /** A snapshot keeps PostgreSQL from cleaning up, so it cannot last for ever. */
  static final int MAX_SECONDS = 3_600;

  /**
   * What an export holds.
   *
   * @param bookIds selects the books in their order
   * @param otherSizes the sizes of what the rows need besides the book {@link Batches#WANTED_ID}
   * @param rows gives each book of a page one value for each header
   */
  record Content(
      Sql bookIds,
      List<String> headers,
      List<Sql> otherSizes,
      Function<List<Book>, List<List<@Nullable Object>>> rows) {}

  private final Database database;
  private final Books books;
  private final RowSizes sizes;

  Exporter(Database database, Books books, RowSizes sizes) {
    this.database = database;
    this.books = books;
    this.sizes = sizes;
  }

  void write(Content content, ExportFormat format, OutputStream out) {
    QuarkusTransaction.requiringNew()
        .timeout(MAX_SECONDS)
        .call(
            () -> {
              database.execute(
                  Sql.of("set transaction isolation level repeatable read, read only"));
              database.execute(Sql.of("declare export no scroll cursor for ?", content.bookIds()));
              format.write(content.headers(), new Rows(content), out);
              return null;
            });
  }

  private final class Rows implements Iterator<List<@Nullable Object>> {
    private final Content content;
    private final List<Sql> allSizes = new ArrayList<>(List.of(BookRows.sizeOf(Batches.WANTED_ID)));
    private final Deque<List<Long>> pages = new ArrayDeque<>();
    private Iterator<List<@Nullable Object>> page = Collections.emptyIterator();

    Rows(Content content) {
      this.content = content;
      allSizes.addAll(content.otherSizes());
    }

    @Override
    public boolean hasNext() {
      if (!page.hasNext() && pages.isEmpty()) {
        pages.addAll(
            sizes.batches(
                database.longs(Sql.of("fetch " + BOOKS_AT_ONCE + " from export")), allSizes));
      }
      if (!page.hasNext() && !pages.isEmpty()) {
        List<Book> found =
            books.findAll(pages.remove()).stream().map(Objects::requireNonNull).toList();
        page = content.rows().apply(found).iterator();
      }

      return page.hasNext();
    }

    @Override
    public List<@Nullable Object> next() {
      return page.next();
    }
  }
}
