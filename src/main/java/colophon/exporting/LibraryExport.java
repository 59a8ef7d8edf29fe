package colophon.exporting;

import colophon.catalog.authors.Credit;
import colophon.catalog.authors.Credits;
import colophon.catalog.books.Book;
import colophon.library.entries.EntryValues;
import colophon.library.entries.Libraries;
import colophon.library.entries.LibraryEntry;
import colophon.platform.sql.Batches;
import colophon.platform.sql.RowSizes;
import colophon.platform.sql.Sql;
import colophon.reviews.Review;
import colophon.reviews.Reviews;
import jakarta.inject.Singleton;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes one reader's entries, newest first, and then their reviews of other books. */
@Singleton
class LibraryExport {
  private interface Layout {
    List<@Nullable Object> row(
        Book book, List<Credit> credits, @Nullable EntryValues entry, @Nullable Review review);
  }

  private final Exporter exporter;
  private final Credits credits;
  private final Libraries libraries;
  private final Reviews reviews;

  LibraryExport(Exporter exporter, Credits credits, Libraries libraries, Reviews reviews) {
    this.exporter = exporter;
    this.credits = credits;
    this.libraries = libraries;
    this.reviews = reviews;
  }

  void write(long userId, ExportFormat format, OutputStream out) {
    boolean asGoodreads = format == ExportFormat.GOODREADS;
    Sql bookIds =
        Sql.of(
            """
            select book_id from (select id as entry_id, book_id, listed_at from library_entry where user_id = ?) entry
            full join (select book_id from review where user_id = ?) review using (book_id)
            order by listed_at desc nulls last, entry_id, book_id
            """,
            userId,
            userId);
    Sql own = Sql.of("user_id = ? and book_id = ?", userId, Batches.WANTED_ID);
    List<Sql> sizes = List.of(RowSizes.of("library_entry", own), RowSizes.of("review", own));
    exporter.write(
        new Exporter.Content(
            bookIds,
            asGoodreads ? LibraryColumns.GOODREADS_HEADERS : LibraryColumns.HEADERS,
            sizes,
            books ->
                rowsOf(
                    userId,
                    books,
                    asGoodreads ? LibraryColumns::goodreadsRow : LibraryColumns::row)),
        format,
        out);
  }

  private List<List<@Nullable Object>> rowsOf(long userId, List<Book> books, Layout layout) {
    List<List<Credit>> credited = credits.withNamesOnly(books);
    List<@Nullable LibraryEntry> entries = libraries.entriesFor(userId, Book.ids(books));
    List<@Nullable Review> written = reviews.writtenBy(userId, Book.ids(books));
    return IntStream.range(0, books.size())
        .mapToObj(
            index ->
                layout.row(
                    books.get(index),
                    credited.get(index),
                    Optional.ofNullable(entries.get(index)).map(LibraryEntry::values).orElse(null),
                    written.get(index)))
        .toList();
  }
}
