package colophon.catalog.editing;

import colophon.catalog.authors.AuthorDirectory;
import colophon.catalog.authors.Authors;
import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.CreditRole;
import colophon.catalog.authors.CreditTable;
import colophon.catalog.authors.Credits;
import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookInput;
import colophon.catalog.fields.BookPatch;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.index.SearchIndex;
import colophon.catalog.values.CatalogSettings;
import colophon.catalog.values.Identifier;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.mutations.Retries;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.Rejection;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds and changes single books, with their credits and search entries. Call it inside a
 * transaction in which the book is locked.
 */
@Singleton
public class BookEditor {

  private final Database database;
  private final Books books;
  private final Authors authors;
  private final AuthorDirectory directory;
  private final Credits credits;
  private final CreditTable creditTable;
  private final SearchIndex searchIndex;
  private final Retries retries;
  private final CatalogSettings settings;
  private final Event<BooksChanged> changed;

  BookEditor(
      Database database,
      Books books,
      Authors authors,
      AuthorDirectory directory,
      Credits credits,
      CreditTable creditTable,
      SearchIndex searchIndex,
      Retries retries,
      CatalogSettings settings,
      Event<BooksChanged> changed) {
    this.database = database;
    this.books = books;
    this.authors = authors;
    this.directory = directory;
    this.credits = credits;
    this.creditTable = creditTable;
    this.searchIndex = searchIndex;
    this.retries = retries;
    this.settings = settings;
    this.changed = changed;
  }

  Book add(BookInput input) {
    Book book = new Book();
    InputValidator validator = InputValidator.whole();
    for (BookField<?> field : BookFields.all()) {
      validator.check(field.inputPath(), () -> field.copyFrom(input, book));
    }
    CreditRequests requests = new CreditRequests();
    if (input.author() != null) {
      requests.addByName("author", input.author(), CreditRole.AUTHOR, validator);
    }
    requests.addAll(input.credits(), authors, validator);
    validator.rejectIfInvalid();
    // On the first try, the database's constraints find a taken ISBN or SKU.
    if (retries.isRetry()) {
      rejectTakenIdentifiers(book);
    }

    List<CreditLink> links = requests.resolve(directory);
    book.revise(settings.defaultCurrency());
    book.persist();
    // Statements that are sent together share a round trip.
    database.execute(
        Sql.of(
            "?; ?",
            CreditTable.insertion(Map.of(book.id, links)),
            searchIndex.insertion(new SearchIndex.CreditedBook(book, links))));
    changed.fire(new BooksChanged(List.of(BookChange.ofNew(book)), null, null));
    return book;
  }

  Book update(Book book, BookPatch patch, InputValidator validator) {
    BookSnapshot before =
        validator.has("credits") ? snapshotOf(book) : BookSnapshot.of(book, List.of());
    for (BookField<?> field : BookFields.all()) {
      if (validator.has(field.inputField())) {
        validator.check(field.inputPath(), () -> field.copyFrom(patch, book));
      }
    }
    CreditRequests requests = new CreditRequests();
    requests.addAll(patch.credits(), authors, validator);
    validator.rejectIfInvalid();
    if (validator.has("isbn") || validator.has("identifiers")) {
      rejectTakenIdentifiers(book);
    }
    return save(book, before, requests.resolve(directory), null);
  }

  /** Gives a book the values and credits of a snapshot from the past. */
  public Book rewrite(Book book, BookSnapshot target, String reason) {
    BookSnapshot before = snapshotOf(book);
    target.applyTo(book);
    rejectTakenIdentifiers(book);
    return save(book, before, currentCredits(target), reason);
  }

  public BookSnapshot snapshotOf(Book book) {
    return BookSnapshot.of(book, credits.linksOf(List.of(book)).get(0));
  }

  /** The credits of a snapshot, with the authors who stand for those of that time. */
  public List<CreditLink> currentCredits(BookSnapshot snapshot) {
    CreditRequests requests = new CreditRequests();
    requests.addFormer(snapshot.credits(), authors);
    return requests.resolve(directory);
  }

  /** Credits that stay as they are may be left out of both the snapshot and the links. */
  Book save(Book book, BookSnapshot before, List<CreditLink> links, @Nullable String reason) {
    book.revise(settings.defaultCurrency());
    Book.flush();
    BookChange change = BookChange.of(book, before, links);
    if (change.after().containsKey(BookSnapshot.CREDITS)) {
      creditTable.replace(Map.of(book.id, links));
    }
    if (change.affectsSearch()) {
      searchIndex.refresh(book);
    }
    changed.fire(new BooksChanged(List.of(change), reason, null));
    return book;
  }

  void rejectTakenIdentifiers(Book book) {
    for (Identifier identifier : book.identifiersWithIsbn()) {
      Book holder =
          identifier.mustBeUnique() ? books.holderOf(identifier, book.id).orElse(null) : null;
      if (holder != null) {
        throw new Rejection(
            new Conflict(
                "Another book already has " + identifier.description() + ".", holder.id, null));
      }
    }
  }
}
