package colophon.catalog.editing;

import colophon.catalog.authors.Author;
import colophon.catalog.authors.AuthorInput;
import colophon.catalog.authors.AuthorPatch;
import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.Credits;
import colophon.catalog.authors.OtherName;
import colophon.catalog.books.BookRows;
import colophon.catalog.store.BookStore;
import colophon.catalog.store.BookWrite;
import colophon.catalog.store.Cause;
import colophon.catalog.store.Snapshots;
import colophon.catalog.store.StoredBook;
import colophon.catalog.values.BookRules;
import colophon.catalog.values.PartialDate;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.nodes.MergedIds;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.Rejection;
import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.text.Text;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds, changes and merges authors, keeping their books in step. Call it inside a
 * {@code @TransactionalMutation}.
 */
@Singleton
class AuthorEditor {

  private final Database database;
  private final MergedIds mergedIds;
  private final Credits credits;
  private final BookRows rows;
  private final BookStore store;
  private final Snapshots snapshots;

  AuthorEditor(
      Database database,
      MergedIds mergedIds,
      Credits credits,
      BookRows rows,
      BookStore store,
      Snapshots snapshots) {
    this.database = database;
    this.mergedIds = mergedIds;
    this.credits = credits;
    this.rows = rows;
    this.store = store;
    this.snapshots = snapshots;
  }

  Author add(AuthorInput input) {
    Author author = new Author();
    apply(
        new AuthorPatch(
            input.name(), input.bio(), input.country(), input.yearBorn(), input.sortName()),
        author,
        InputValidator.whole());
    author.persist();
    return author;
  }

  Author update(
      String id, AuthorPatch patch, InputValidator validator, @Nullable Integer expectedVersion) {
    Author author =
        mergedIds
            .lock(Author.class, id)
            .orElseThrow(() -> new Rejection(NotFound.of("author", id)));
    Conflict.checkVersion(expectedVersion, author.version);
    String oldName = author.name;
    String oldSortName = author.getSortName();
    apply(patch, author, validator);
    if (!author.name.equals(oldName) || !author.getSortName().equals(oldSortName)) {
      store.touch(reindexBooksOf(author));
    }
    return author;
  }

  boolean delete(String id) {
    Author author = mergedIds.lock(Author.class, id).orElse(null);
    if (author == null) {
      return false;
    }
    long books =
        database
            .longs(
                Sql.of("select count(distinct book_id) from credit where author_id = ?", author.id))
            .get(0);
    if (books > 0) {
      throw new ClientException(
          ErrorCode.CONFLICT,
          "This author is credited on "
              + books
              + (books == 1 ? " book" : " books")
              + ". Change those credits, or use mergeAuthors.");
    }
    mergedIds.forget(List.of(author.id));
    author.delete();
    return true;
  }

  Author merge(String duplicateId, String intoId) {
    MergedIds.Pair<Author> pair = mergedIds.lockPair(Author.class, "author", duplicateId, intoId);
    Author duplicate = pair.duplicate();
    Author survivor = pair.survivor();
    survivor.bio = either(survivor.bio, duplicate.bio);
    survivor.country = either(survivor.country, duplicate.country);
    survivor.yearBorn = either(survivor.yearBorn, duplicate.yearBorn);
    if (survivor.name.equals(duplicate.name)) {
      survivor.customSortName = either(survivor.customSortName, duplicate.customSortName);
    }
    survivor.revise();

    excludeNewCredits(duplicate);
    for (List<Long> ids : rows.batchesWithoutLongTexts(credits.lockBooksOf(duplicate.id))) {
      List<StoredBook> books = snapshots.of(rows.withoutLongTexts(ids, BookRows.Lock.NONE));
      store.save(
          books.stream().map(book -> recredited(book, duplicate, survivor)).toList(),
          Cause.of(
              Cause.Kind.CHANGE, "Merged the author " + duplicate.name + " into " + survivor.name));
    }
    OtherName.transfer(duplicate, survivor);
    mergedIds.redirect(duplicate.id, survivor.id);
    duplicate.delete();
    reindexBooksOf(survivor);
    return survivor;
  }

  private static BookWrite recredited(StoredBook stored, Author duplicate, Author survivor) {
    return BookWrite.ofChanged(
        stored.book(),
        stored.snapshot(),
        stored.snapshot().credits().stream()
            .map(
                credit ->
                    credit.authorId() == duplicate.id
                        ? new CreditLink(survivor.id, survivor.name, credit.role())
                        : credit)
            .toList());
  }

  /** Returns the ids of the books. */
  private List<Long> reindexBooksOf(Author author) {
    excludeNewCredits(author);
    Author.flush();
    List<Long> ids = credits.lockBooksOf(author.id);
    store.reindex(ids);
    return ids;
  }

  /** Hibernate's write lock is "for no key update", which still lets others insert a credit. */
  private void excludeNewCredits(Author author) {
    database.execute(Sql.of("select from author where id = ? for update", author.id));
  }

  private static void apply(AuthorPatch given, Author author, InputValidator validator) {
    validator.field("name", () -> author.name = BookRules.name(given.name()));
    validator.field("sortName", () -> author.customSortName = BookRules.sortName(given.sortName()));
    validator.field("bio", () -> author.bio = BookRules.description(given.bio()));
    validator.field("country", () -> author.country = Text.line(given.country(), 100));
    validator.field(
        "yearBorn",
        () ->
            author.yearBorn =
                given.yearBorn() == null ? null : new PartialDate(given.yearBorn(), 0, 0).year());
    validator.rejectIfInvalid();
    author.revise();
  }

  private static <T> @Nullable T either(@Nullable T own, @Nullable T other) {
    return own != null ? own : other;
  }
}
