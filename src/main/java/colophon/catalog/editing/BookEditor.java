package colophon.catalog.editing;

import colophon.catalog.authors.AuthorDirectory;
import colophon.catalog.authors.CreditRole;
import colophon.catalog.books.Book;
import colophon.catalog.combining.Combination;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookInput;
import colophon.catalog.fields.BookPatch;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.store.BookStore;
import colophon.catalog.store.BookWrite;
import colophon.catalog.store.Cause;
import colophon.catalog.store.Snapshots;
import colophon.catalog.store.StoredBook;
import colophon.catalog.values.CatalogSettings;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.Rejection;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/**
 * Turns the input of a mutation into a write. Call it inside a transaction in which the book is
 * locked.
 */
@Singleton
class BookEditor {

  private final BookStore store;
  private final Snapshots snapshots;
  private final AuthorDirectory authors;
  private final PastVersions past;
  private final CatalogSettings settings;

  BookEditor(
      BookStore store,
      Snapshots snapshots,
      AuthorDirectory authors,
      PastVersions past,
      CatalogSettings settings) {
    this.store = store;
    this.snapshots = snapshots;
    this.authors = authors;
    this.past = past;
    this.settings = settings;
  }

  Book add(BookInput input) {
    Book book = new Book();
    InputValidator validator = InputValidator.whole();
    for (BookField<?> field : BookFields.all()) {
      validator.check(field.inputPath(), () -> field.copyFrom(input, book));
    }
    CreditRequests credits = new CreditRequests();
    if (input.author() != null) {
      credits.addByName("author", input.author(), CreditRole.AUTHOR, validator);
    }
    credits.addAll(input.credits(), validator);
    validator.rejectIfInvalid();
    return store.save(
        BookWrite.ofNew(book, credits.resolve(authors)), Cause.of(Cause.Kind.EDIT, null));
  }

  /** Without a base version, the patch is based on the present one. */
  Book update(Book book, BookPatch patch, InputValidator validator, @Nullable Integer baseVersion) {
    StoredBook now = snapshots.of(book);
    BookSnapshot base = baseVersion == null ? now.snapshot() : baseOf(now, baseVersion);
    BookSnapshot wanted = patched(base, patch, validator);
    BookSnapshot result =
        Combination.of(base, wanted, now.snapshot())
            .withStockAsACount(base, wanted, now.snapshot())
            .orReject(book.version);
    return store.save(snapshots.rewriting(now, result), Cause.of(Cause.Kind.EDIT, null));
  }

  /**
   * A deletion takes every value away, so it clashes with any later change except that of the
   * stock.
   */
  void rejectIfChangedSince(int baseVersion, Book book) {
    StoredBook now = snapshots.of(book);
    BookSnapshot base = baseOf(now, baseVersion).with(BookFields.STOCK, book.stock);
    if (!base.equals(now.snapshot()) || past.hasMergeAfter(baseVersion, book)) {
      throw new Rejection(
          Conflict.of(
              "The book was not deleted, because someone has changed it since you read it. Look at"
                  + " it again first."));
    }
  }

  private BookSnapshot baseOf(StoredBook now, int version) {
    if (version == now.book().version) {
      return now.snapshot();
    }
    BookSnapshot base =
        past.at(version, now.book())
            .orElseThrow(
                () ->
                    new Rejection(
                        new Conflict(
                            "The book's history does not reach version %d, so nothing was changed. Read the book again, and repeat the change."
                                .formatted(version),
                            null,
                            now.book().version)));
    return snapshots.withTodaysAuthors(base);
  }

  private BookSnapshot patched(BookSnapshot base, BookPatch patch, InputValidator validator) {
    Book wanted = base.toBook();
    for (BookField<?> field : BookFields.all()) {
      if (validator.has(field.inputField())) {
        validator.check(field.inputPath(), () -> field.copyFrom(patch, wanted));
      }
    }
    CreditRequests credits = new CreditRequests();
    credits.addAll(patch.credits(), validator);
    validator.rejectIfInvalid();
    wanted.normalise(settings.defaultCurrency());
    return BookSnapshot.of(
        wanted, validator.has(BookSnapshot.CREDITS) ? credits.resolve(authors) : base.credits());
  }
}
