package colophon.catalog.editing;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.CreditTable;
import colophon.catalog.authors.Credits;
import colophon.catalog.books.Book;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.fields.BookTable;
import colophon.catalog.fields.FieldType;
import colophon.catalog.index.SearchIndex;
import colophon.catalog.values.CatalogSettings;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Changes many stored books with a fixed number of statements. Call it inside a transaction. */
@Singleton
public class BulkBookEditor {

  /** A locked book that is detached from Hibernate, and its snapshot at the time of locking. */
  public record LockedBook(Book book, BookSnapshot snapshot) {}

  private final BookTable table;
  private final Credits credits;
  private final CreditTable creditTable;
  private final SearchIndex searchIndex;
  private final CatalogSettings settings;
  private final Event<BooksChanged> changed;

  BulkBookEditor(
      BookTable table,
      Credits credits,
      CreditTable creditTable,
      SearchIndex searchIndex,
      CatalogSettings settings,
      Event<BooksChanged> changed) {
    this.table = table;
    this.credits = credits;
    this.creditTable = creditTable;
    this.searchIndex = searchIndex;
    this.settings = settings;
    this.changed = changed;
  }

  /** Reads the credits of books that {@link BookRows} has read. */
  public List<LockedBook> withSnapshots(List<Book> books) {
    List<List<CreditLink>> links = credits.linksOf(books);
    return IntStream.range(0, books.size())
        .mapToObj(
            index ->
                new LockedBook(
                    books.get(index), BookSnapshot.of(books.get(index), links.get(index))))
        .toList();
  }

  /** Sets one field of each locked book to a value that has passed the field's rule. */
  public <T> void set(BookField<T> field, Map<Book, T> values, @Nullable String reason) {
    rewrite(
        values.keySet().stream()
            .map(book -> new LockedBook(book, BookSnapshot.of(book, List.of())))
            .toList(),
        locked ->
            locked
                .snapshot()
                .with(Map.of(field.name(), FieldType.toCell(values.get(locked.book())))),
        reason,
        null);
  }

  /** Gives each book the values and credits that the function returns. Their authors must exist. */
  public void rewrite(
      List<LockedBook> books,
      Function<LockedBook, BookSnapshot> targets,
      @Nullable String reason,
      BooksChanged.@Nullable Job job) {
    if (books.isEmpty()) {
      return;
    }
    List<BookChange> changes = new ArrayList<>();
    Map<Long, List<CreditLink>> newCredits = new LinkedHashMap<>();
    for (LockedBook locked : books) {
      BookSnapshot target = targets.apply(locked);
      target.applyTo(locked.book());
      locked.book().revise(settings.defaultCurrency());
      BookChange change = BookChange.of(locked.book(), locked.snapshot(), target.credits());
      changes.add(change);
      if (change.after().containsKey(BookSnapshot.CREDITS)) {
        newCredits.put(change.bookId(), target.credits());
      }
    }
    table.update(books.stream().map(LockedBook::book).toList(), BookChange.fieldsOf(changes));
    creditTable.replace(newCredits);
    searchIndex.refresh(
        changes.stream().filter(BookChange::affectsSearch).map(BookChange::bookId).toList());
    changed.fire(new BooksChanged(changes, reason, job));
  }
}
