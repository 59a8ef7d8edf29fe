package colophon.catalog.store;

import static java.util.Objects.requireNonNull;

import colophon.catalog.authors.AuthorDirectory;
import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.Credits;
import colophon.catalog.books.Book;
import colophon.catalog.fields.BookSnapshot;
import colophon.platform.text.Folding;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Takes snapshots of stored books, and turns snapshots back into writes. */
@Singleton
public class Snapshots {

  private final Credits credits;
  private final AuthorDirectory authors;

  Snapshots(Credits credits, AuthorDirectory authors) {
    this.credits = credits;
    this.authors = authors;
  }

  public StoredBook of(Book book) {
    return of(List.of(book)).get(0);
  }

  public List<StoredBook> of(List<Book> books) {
    Iterator<List<CreditLink>> links =
        books.isEmpty() ? Collections.emptyIterator() : credits.linksOf(books).iterator();
    return books.stream()
        .map(book -> new StoredBook(book, BookSnapshot.of(book, links.next())))
        .toList();
  }

  /**
   * A function that brings the credits in these snapshots from the past up to date, so that they
   * compare with the present: a merged author gives way to the survivor. It changes no author.
   */
  public UnaryOperator<BookSnapshot> withTodaysAuthors(Collection<BookSnapshot> past) {
    Map<Long, AuthorDirectory.Successor> successors =
        authors.successors(past.stream().flatMap(snapshot -> snapshot.credits().stream()).toList());
    return snapshot ->
        snapshot.withCredits(
            snapshot.credits().stream()
                .map(
                    credit -> {
                      AuthorDirectory.Successor author = successors.get(credit.authorId());
                      return author == null
                          ? credit
                          : new CreditLink(author.id(), author.name(), credit.role());
                    })
                .toList());
  }

  public BookSnapshot withTodaysAuthors(BookSnapshot past) {
    return withTodaysAuthors(List.of(past)).apply(past);
  }

  public BookWrite rewriting(StoredBook book, BookSnapshot target) {
    return rewriting(List.of(book), Map.of(book.book().id, target)).get(0);
  }

  /**
   * Gives each locked book the values and credits of its target. A book without one is left out.
   */
  public List<BookWrite> rewriting(List<StoredBook> books, Map<Long, BookSnapshot> targets) {
    Function<BookSnapshot, List<CreditLink>> linker =
        linker(
            books.stream()
                .filter(
                    stored ->
                        changesCredits(
                            stored, targets.getOrDefault(stored.book().id, stored.snapshot())))
                .map(stored -> requireNonNull(targets.get(stored.book().id)))
                .toList());
    List<BookWrite> writes = new ArrayList<>();
    for (StoredBook stored : books) {
      BookSnapshot target = targets.get(stored.book().id);
      if (target != null) {
        target.applyTo(stored.book());
        writes.add(
            BookWrite.ofChanged(
                stored.book(),
                stored.snapshot(),
                changesCredits(stored, target) ? linker.apply(target) : target.credits()));
      }
    }
    return writes;
  }

  /** Adds a book again, under its old id. Its next version follows its last one. */
  public BookWrite returning(long id, int version, Instant createdAt, BookSnapshot snapshot) {
    Book book = snapshot.toBook();
    book.id = id;
    book.version = version;
    book.createdAt = createdAt;
    return new BookWrite(book, snapshot, linker(List.of(snapshot)).apply(snapshot), false);
  }

  /**
   * Locks the authors of the snapshots. A merged one gives way to the survivor, and a deleted one
   * is added again.
   */
  private Function<BookSnapshot, List<CreditLink>> linker(List<BookSnapshot> snapshots) {
    Map<Long, AuthorDirectory.LockedAuthor> byId =
        authors.lock(List.of(), authorIdsOf(snapshots)).byId();
    Map<String, AuthorDirectory.LockedAuthor> byName =
        authors.findOrCreate(
            snapshots.stream()
                .flatMap(snapshot -> snapshot.credits().stream())
                .filter(credit -> !byId.containsKey(credit.authorId()))
                .map(CreditLink::name)
                .toList());
    return snapshot ->
        snapshot.credits().stream()
            .map(
                credit ->
                    requireNonNull(
                            byId.getOrDefault(
                                credit.authorId(), byName.get(Folding.nameKey(credit.name()))))
                        .as(credit.role()))
            .toList();
  }

  private static boolean changesCredits(StoredBook stored, BookSnapshot target) {
    return !target.cell(BookSnapshot.CREDITS).equals(stored.snapshot().cell(BookSnapshot.CREDITS));
  }

  private static Set<Long> authorIdsOf(List<BookSnapshot> snapshots) {
    return snapshots.stream()
        .flatMap(snapshot -> snapshot.credits().stream())
        .map(CreditLink::authorId)
        .collect(Collectors.toSet());
  }
}
