package colophon.importing.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.catalog.books.Book;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.values.Identifier;
import colophon.formats.drafts.BookDraft;
import colophon.platform.text.Folding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The books that a batch may be about, and the rules that say which of them a draft is. */
final class BookMatcher {

  private final Set<WorkingBook> entries = new LinkedHashSet<>();
  private final Map<Identifier, Set<WorkingBook>> byIdentifier = new HashMap<>();
  private final Map<String, Set<WorkingBook>> byTitle = new HashMap<>();

  /** Call it again after a change, which may have given the book an identifier or another title. */
  void put(WorkingBook entry) {
    entries.add(entry);
    for (Identifier identifier : entry.book.identifiersWithIsbn()) {
      byIdentifier.computeIfAbsent(identifier, absent -> new LinkedHashSet<>()).add(entry);
    }
    putTitle(entry.book.title, entry);
    entry.formerBooks.forEach(
        former -> putTitle(requireNonNull(former.before(BookFields.TITLE)), entry));
  }

  List<WorkingBook> entries() {
    return new ArrayList<>(entries);
  }

  List<WorkingBook> holdersOf(Identifier identifier) {
    return byIdentifier.getOrDefault(identifier, Set.of()).stream()
        .filter(entry -> entry.book.identifiersWithIsbn().contains(identifier))
        .toList();
  }

  /**
   * The books that the draft may be about, by the first rule that finds any: the ISBN, another
   * identifier, or the title and authors.
   *
   * @param allowed says which books may be chosen. A book that has the draft's ISBN always may.
   */
  List<WorkingBook> matches(BookDraft draft, Predicate<WorkingBook> allowed) {
    String isbn = draft.isbn();
    List<WorkingBook> found =
        isbn == null ? List.of() : holdersOf(new Identifier(Identifier.ISBN, isbn));
    if (found.isEmpty()) {
      // The volumes of a set share its ISBN, so a row's further ISBN counts only if the rest
      // agrees.
      found =
          byScheme(
              draft, Identifier.ISBN, allowed.and(entry -> agreeApartFromIsbn(draft, entry.book)));
    }
    for (String scheme : Identifier.MATCHING_SCHEMES) {
      if (found.isEmpty()) {
        found =
            byScheme(
                draft, scheme, allowed.and(entry -> agrees(BookFields.ISBN, draft, entry.book)));
      }
    }
    String title = draft.title();
    if (!found.isEmpty() || title == null) {
      return found;
    }
    return byTitle.getOrDefault(Folding.titleKey(title), Set.of()).stream()
        .filter(
            allowed.and(
                entry ->
                    !hasOtherSku(draft, entry.book)
                        && (isSameEdition(draft, entry)
                            || MergedValues.isAboutFormerBook(draft, entry))))
        .toList();
  }

  /** The books that have the draft's title, whoever wrote them. */
  List<WorkingBook> withTitleOf(BookDraft draft) {
    String key = Folding.titleKey(requireNonNullElse(draft.title(), ""));
    return byTitle.getOrDefault(key, Set.of()).stream()
        .filter(entry -> Folding.titleKey(entry.book.title).equals(key))
        .toList();
  }

  /** Whether neither an ISBN nor a SKU says that the draft is another book. */
  static boolean mayBe(BookDraft draft, Book book) {
    return agrees(BookFields.ISBN, draft, book) && !hasOtherSku(draft, book);
  }

  private static boolean hasOtherSku(BookDraft draft, Book book) {
    List<Identifier> given = skusOf(draft.identifiersWithIsbn());
    List<Identifier> known = given.isEmpty() ? given : skusOf(book.getIdentifiers());
    return !known.isEmpty() && Collections.disjoint(given, known);
  }

  private static List<Identifier> skusOf(List<Identifier> identifiers) {
    return identifiers.stream()
        .filter(identifier -> identifier.scheme().equals(Identifier.SKU))
        .toList();
  }

  private List<WorkingBook> byScheme(
      BookDraft draft, String scheme, Predicate<WorkingBook> allowed) {
    return draft.identifiersWithIsbn().stream()
        .filter(identifier -> identifier.scheme().equals(scheme) && identifier.namesOneEdition())
        .flatMap(identifier -> holdersOf(identifier).stream())
        .filter(allowed)
        .distinct()
        .toList();
  }

  private void putTitle(String title, WorkingBook entry) {
    byTitle.computeIfAbsent(Folding.titleKey(title), absent -> new LinkedHashSet<>()).add(entry);
  }

  /** A cataloguer's titles are exact, but a table may write one title in two ways. */
  static boolean onlySharesIsbn(BookDraft draft, WorkingBook holder) {
    return !agrees(BookFields.VOLUME, draft, holder.book)
        || (draft.origin().mayShareIsbn()
            ? !agrees(BookFields.TITLE, draft, holder.book)
            : isUnrelated(draft, holder));
  }

  /** Whether both the title and the authors differ. */
  static boolean isUnrelated(BookDraft draft, WorkingBook entry) {
    String title = draft.title();
    return title != null
        && !draft.credits().isEmpty()
        && !entry.credits.isEmpty()
        && RowWarnings.differsInTitleAndAuthors(draft, title, entry);
  }

  /**
   * The books with the draft's title, volume and first author, whatever their edition. Oldest
   * first.
   */
  List<WorkingBook> editionsOf(BookDraft draft) {
    Optional<String> author = draft.authors().stream().findFirst().map(Folding::nameKey);
    return withTitleOf(draft).stream()
        .filter(
            entry ->
                author.isPresent()
                    && author.equals(
                        entry.credits.stream()
                            .filter(WorkingBook.Name::isAuthor)
                            .findFirst()
                            .map(WorkingBook.Name::key)))
        .filter(entry -> agrees(BookFields.VOLUME, draft, entry.book))
        .sorted(Comparator.comparing(entry -> entry.book.id))
        .toList();
  }

  private static boolean isSameEdition(BookDraft draft, WorkingBook entry) {
    return agrees(BookFields.ISBN, draft, entry.book)
        && agreeApartFromIsbn(draft, entry.book)
        && entry.isBy(draft.credits());
  }

  private static boolean agreeApartFromIsbn(BookDraft draft, Book book) {
    return BookFields.all().stream()
        .filter(
            field ->
                field.is(BookField.Trait.DISTINGUISHES_EDITIONS) && !field.equals(BookFields.ISBN))
        .allMatch(field -> agrees(field, draft, book));
  }

  private static <T> boolean agrees(BookField<T> field, BookDraft draft, Book book) {
    return field.agrees(draft.values().get(field), field.known(book));
  }
}
