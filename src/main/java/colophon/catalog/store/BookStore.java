package colophon.catalog.store;

import static java.util.Objects.requireNonNull;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.books.Book;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.values.CatalogSettings;
import colophon.platform.api.mutations.Retries;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Writes books: their versions, rows, credits, search entries and records. A trigger adds the
 * event. Call it inside a transaction.
 *
 * <p>A single book goes through Panache. Many take a fixed number of statements, with {@code COPY}
 * for the new ones.
 */
@Singleton
public class BookStore {

  private final Database database;
  private final BookTable table;
  private final CreditTable creditTable;
  private final SearchIndex index;
  private final UniqueIdentifiers unique;
  private final Retries retries;
  private final CatalogSettings settings;
  private final List<ChangeRecorder> recorders;

  BookStore(
      Database database,
      BookTable table,
      CreditTable creditTable,
      SearchIndex index,
      UniqueIdentifiers unique,
      Retries retries,
      CatalogSettings settings,
      @All List<ChangeRecorder> recorders) {
    this.database = database;
    this.table = table;
    this.creditTable = creditTable;
    this.index = index;
    this.unique = unique;
    this.retries = retries;
    this.settings = settings;
    this.recorders = recorders;
  }

  /** Saves one book, and returns it. */
  public Book save(BookWrite write, Cause cause) {
    save(List.of(write), cause);
    return write.book();
  }

  /**
   * Saves those of the books that have changed. If one would get the ISBN or SKU of another book, a
   * mutation is rejected. A job asks {@link UniqueIdentifiers} first, so that it can go on.
   */
  public void save(List<BookWrite> given, Cause cause) {
    given.forEach(write -> write.book().normalise(settings.defaultCurrency()));
    if (cause.job() == null) {
      // A new book's ISBN is rarely taken, so its first try leaves the check to the database.
      given.stream()
          .filter(write -> write.before() != null || retries.isRetry())
          .forEach(unique::rejectIfTaken);
    }
    List<BookWrite> added = given.stream().filter(write -> !write.hasRow()).toList();
    added.forEach(write -> write.book().startNextVersion());
    Map<BookWrite, BookChange> changed = new LinkedHashMap<>();
    for (BookWrite write : given.stream().filter(BookWrite::hasRow).toList()) {
      BookChange change = write.change();
      if (!change.after().isEmpty() || cause.kind().alwaysRaisesVersion()) {
        write.book().startNextVersion();
        changed.put(write, change.asVersion(write.book().version));
      }
    }
    if (added.isEmpty() && changed.isEmpty()) {
      return;
    }

    // Changed books come first, because a new one may take an identifier that they give up.
    table.update(
        changed.entrySet().stream()
            .map(entry -> new SavedBook(entry.getKey().book(), entry.getValue(), false))
            .toList());
    table.insert(added.stream().map(BookWrite::book).toList());

    List<Sql> statements = new ArrayList<>();
    statements.addAll(
        creditTable.write(
            creditsOf(added),
            creditsOf(where(changed, change -> change.after().containsKey(BookSnapshot.CREDITS)))));
    statements.addAll(index.write(added, where(changed, SearchIndex::isAffectedBy)));
    List<SavedBook> saved = new ArrayList<>();
    added.forEach(write -> saved.add(new SavedBook(write.book(), write.change(), true)));
    changed.forEach((write, change) -> saved.add(new SavedBook(write.book(), change, false)));
    recorders.forEach(recorder -> statements.addAll(recorder.record(saved, cause)));
    database.executeTogether(statements);
  }

  /** Deletes the rows of locked books. {@code BookRemoval} sees to what depends on them. */
  public void delete(List<Long> ids, Cause cause) {
    List<Sql> statements = new ArrayList<>();
    recorders.forEach(recorder -> statements.addAll(recorder.recordDeletion(ids, cause)));
    statements.add(Sql.of("delete from book where id = any(?)", Sql.ids(ids)));
    database.executeTogether(statements);
  }

  /**
   * Gives locked books an event and a new {@code updatedAt}, but no new version. Call it when they
   * show something else although their own values are the same.
   */
  public void touch(Collection<Long> ids) {
    database.execute(
        Sql.of("update book set updated_at = ? where id = any(?)", Instant.now(), Sql.ids(ids)));
  }

  /** Indexes locked books again, after a name of one of their authors has changed. */
  public void reindex(List<Long> ids) {
    index.refresh(ids);
  }

  private static List<BookWrite> where(
      Map<BookWrite, BookChange> changed, Predicate<BookChange> test) {
    return changed.entrySet().stream()
        .filter(entry -> test.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Map<Long, List<CreditLink>> creditsOf(List<BookWrite> writes) {
    Map<Long, List<CreditLink>> credits = new LinkedHashMap<>();
    writes.forEach(write -> credits.put(write.book().id, requireNonNull(write.credits())));
    return credits;
  }
}
