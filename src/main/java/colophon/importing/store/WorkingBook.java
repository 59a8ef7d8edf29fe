package colophon.importing.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.catalog.authors.Credit;
import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.CreditRole;
import colophon.catalog.books.Book;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.merging.FormerBook;
import colophon.catalog.values.BookRules;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.BookDraft.Credited;
import colophon.jobs.running.BookDifference;
import colophon.platform.api.nodes.Ids;
import colophon.platform.text.Folding;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stored or new book with its credits, as the rows of the current batch have left it. */
final class WorkingBook {
  /** A credit. It has no author's id until it is stored, but may have the one from an export. */
  record Name(
      String text,
      String key,
      CreditRole role,
      @Nullable Long authorId,
      @Nullable Long sourceId,
      @Nullable String sortName) {
    static Name of(Credited credit) {
      return new Name(
          credit.name(),
          Folding.nameKey(credit.name()),
          credit.role(),
          null,
          credit.sourceId(),
          credit.sortName());
    }

    static Name of(Credit credit) {
      String name = credit.author().name;
      return new Name(name, Folding.nameKey(name), credit.role(), credit.author().id, null, null);
    }

    boolean isAuthor() {
      return role == CreditRole.AUTHOR;
    }
  }

  final Book book;
  final boolean isNew;

  /** The book as it is stored. It is taken just before the first change, and is null until then. */
  @Nullable BookSnapshot before;

  List<Name> credits;
  boolean changed;

  /** The first line of this batch that changed it. */
  int line;

  /** The first row of the file that was about this book, or null while there has been none. */
  FirstRows.@Nullable Fingerprint firstRow;

  /** Whether that row is in the current batch. */
  boolean firstSeenInThisBatch;

  /** The books that merges have joined into this one. */
  List<FormerBook> formerBooks = List.of();

  BookDraft.Personal personal = BookDraft.Personal.NOTHING;

  private WorkingBook(Book book, boolean isNew, List<Name> credits) {
    this.book = book;
    this.isNew = isNew;
    this.credits = credits;
  }

  void prepareForChange() {
    if (!isNew && before == null) {
      before =
          BookSnapshot.of(
              book,
              credits.stream()
                  .map(
                      name ->
                          new CreditLink(requireNonNull(name.authorId()), name.text(), name.role()))
                  .toList());
    }
    changed = true;
  }

  /** Remembers the row if it is the file's first about this book. */
  void noteRow(BookDraft draft) {
    if (firstRow == null) {
      firstRow = FirstRows.Fingerprint.of(draft);
      firstSeenInThisBatch = true;
    }
  }

  /** What the batch has done to it, once it is normalised. Empty if its rows have cancelled out. */
  Optional<BookDifference> difference() {
    BookSnapshot after =
        BookSnapshot.of(
            book,
            credits.stream()
                .map(
                    name ->
                        name.authorId() == null
                            ? new CreditLink(
                                name.key().hashCode() | Long.MIN_VALUE, name.text(), name.role())
                            : new CreditLink(name.authorId(), name.text(), name.role()))
                .toList());
    return after.equals(before)
        ? Optional.empty()
        : Optional.of(
            BookDifference.of(line, requireNonNullElse(book.id, Ids.UNKNOWN), before, after)
                .asRepeat(!isNew && !firstSeenInThisBatch));
  }

  boolean isSeen() {
    return firstRow != null;
  }

  /** Whether the book credits everyone whom a row names. */
  boolean creditsAll(List<Credited> given) {
    return keys(credits, name -> true)
        .containsAll(keys(given.stream().map(Name::of).toList(), name -> true));
  }

  static WorkingBook blank() {
    return new WorkingBook(new Book(), true, List.of());
  }

  static WorkingBook stored(Book book, List<Credit> credits) {
    return new WorkingBook(book, false, credits.stream().map(Name::of).toList());
  }

  /**
   * Whether each side credits all the other's authors, and no different translator or narrator
   * makes it another edition.
   */
  boolean isBy(List<Credited> given) {
    List<Name> names = given.stream().map(Name::of).toList();
    return keys(credits, name -> true).containsAll(keys(names, Name::isAuthor))
        && keys(names, name -> true).containsAll(keys(credits, Name::isAuthor))
        && Stream.of(CreditRole.TRANSLATOR, CreditRole.NARRATOR, CreditRole.EDITOR)
            .allMatch(
                role -> {
                  List<String> theirs = keys(names, name -> name.role() == role);
                  List<String> ours = keys(credits, name -> name.role() == role);
                  return theirs.isEmpty() || ours.isEmpty() || !Collections.disjoint(theirs, ours);
                });
  }

  /**
   * The credits once a row has given these. A plain name cannot say who is a translator or which
   * namesake is meant, so whatever the catalogue knows of that stays. An export says it all.
   */
  List<Name> creditsWith(List<Credited> given) {
    List<Name> names = given.stream().map(Name::of).toList();
    if (names.stream().anyMatch(name -> name.sourceId() != null)) {
      return keysAndRoles(names).equals(keysAndRoles(credits)) ? credits : names;
    }
    List<String> named = keys(names, name -> true);
    List<String> withRole = keys(names, name -> !name.isAuthor());
    boolean namesAuthors = names.stream().anyMatch(Name::isAuthor);
    Set<Name> result =
        new LinkedHashSet<>(
            namesAuthors ? List.of() : credits.stream().filter(Name::isAuthor).toList());
    for (Name name : names) {
      List<Name> known =
          credits.stream().filter(credit -> credit.key().equals(name.key())).toList();
      if (known.isEmpty()) {
        result.add(name);
      } else if (withRole.contains(name.key())) {
        result.add(
            new Name(
                known.get(0).text(), name.key(), name.role(), known.get(0).authorId(), null, null));
      } else {
        result.addAll(known);
      }
    }
    credits.stream()
        .filter(credit -> !credit.isAuthor() && !named.contains(credit.key()))
        .forEach(result::add);
    boolean sameOrder = keys(credits, credit -> named.contains(credit.key())).equals(named);
    return sameOrder && result.equals(Set.copyOf(credits))
        ? credits
        : result.stream().limit(BookRules.MAX_CREDITS).toList();
  }

  private static List<String> keys(List<Name> names, Predicate<Name> which) {
    return names.stream().filter(which).map(Name::key).distinct().toList();
  }

  private static List<String> keysAndRoles(List<Name> names) {
    return names.stream().map(name -> name.role() + name.key()).toList();
  }
}
