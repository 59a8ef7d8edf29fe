package colophon.catalog.editing;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.CreditTable;
import colophon.catalog.books.Book;
import colophon.catalog.books.BookExtension;
import colophon.catalog.books.Books;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.fields.BookTable;
import colophon.catalog.index.SearchIndex;
import colophon.catalog.values.CatalogSettings;
import colophon.platform.api.nodes.MergedIds;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Deletes books, brings them back, and forgets them for good. Call it inside a transaction. */
@Singleton
public class BookRemoval {

  private final MergedIds mergedIds;
  private final BookTable table;
  private final Books books;
  private final BookEditor editor;
  private final CreditTable credits;
  private final SearchIndex searchIndex;
  private final CatalogSettings settings;
  private final Database database;
  private final Instance<BookExtension> extensions;
  private final Event<BooksChanged> changed;

  /** The extensions are looked up when they are needed, because some of them use this class. */
  BookRemoval(
      MergedIds mergedIds,
      BookTable table,
      Books books,
      BookEditor editor,
      CreditTable credits,
      SearchIndex searchIndex,
      CatalogSettings settings,
      Database database,
      Instance<BookExtension> extensions,
      Event<BooksChanged> changed) {
    this.mergedIds = mergedIds;
    this.table = table;
    this.books = books;
    this.editor = editor;
    this.credits = credits;
    this.searchIndex = searchIndex;
    this.settings = settings;
    this.database = database;
    this.extensions = extensions;
    this.changed = changed;
  }

  /** Returns false if there is no such book. */
  boolean delete(String id) {
    Book book = mergedIds.lock(Book.class, id).orElse(null);
    if (book != null) {
      extensions.forEach(extension -> extension.beforeDelete(book.id));
      book.delete();
    }
    return book != null;
  }

  /** Adds a deleted book again, under its old id and with the version after its last one. */
  public Book restore(long id, int version, Instant createdAt, BookSnapshot snapshot) {
    Book book = new Book();
    book.id = id;
    book.version = version;
    book.createdAt = createdAt;
    snapshot.applyTo(book);
    editor.rejectTakenIdentifiers(book);
    List<CreditLink> links = editor.currentCredits(snapshot);
    book.revise(settings.defaultCurrency());
    table.insertWithIds(List.of(book));
    credits.addAll(Map.of(id, links));
    searchIndex.refresh(book);
    extensions.forEach(extension -> extension.afterRestore(id));
    changed.fire(
        new BooksChanged(
            List.of(BookChange.of(book, snapshot, links)), "Restored from the trash", null));
    // Read again, because an extension may have changed its totals.
    return books.lock(Long.toString(id));
  }

  /** Those of the books that some feature keeps data about, apart from what the import added. */
  public Set<Long> inUse(List<Long> ids, long undoneImportId) {
    return extensions.stream()
        .flatMap(extension -> extension.inUse(ids, undoneImportId).stream())
        .collect(Collectors.toSet());
  }

  /** Deletes the books if they still exist, and all that would be needed to restore them. */
  public void purge(List<Long> ids) {
    if (!ids.isEmpty()) {
      database.execute(Sql.of("delete from book where id = any(?)", Sql.ids(ids)));
      mergedIds.forget(ids);
      FormerBook.delete("bookId in ?1", ids);
      extensions.forEach(extension -> extension.afterPurge(ids));
    }
  }
}
