package colophon.transfer.store;

import colophon.catalog.Book;
import colophon.catalog.Credit;
import colophon.catalog.CreditRole;
import colophon.text.Folding;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stored or new book with its credits, as the rows of the current batch have left it. */
final class Entry {
  /** A credit. It has no author's id until it is stored. */
  record Name(String text, String key, CreditRole role, @Nullable Long authorId) {}

  final Book book;
  final boolean isNew;
  List<Name> credits;
  boolean changed;
  boolean creditsChanged;

  /** Whether an earlier row of the file was about this book. */
  boolean seen;

  private Entry(Book book, boolean isNew, List<Name> credits) {
    this.book = book;
    this.isNew = isNew;
    this.credits = credits;
  }

  static Entry blank() {
    return new Entry(new Book(), true, List.of());
  }

  static Entry stored(Book book, List<Credit> credits) {
    return new Entry(book, false, credits.stream().map(Entry::nameOf).toList());
  }

  /** Whether all these people are credited, and nobody else is as an author. */
  boolean isBy(List<String> names) {
    List<String> keys = names.stream().map(Folding::nameKey).toList();
    return credits.stream().map(Name::key).toList().containsAll(keys)
        && authorsOrNamed(keys).allMatch(keys::contains);
  }

  /**
   * The credits once these are the authors. A column of names cannot say who is a translator or
   * which namesake is meant, so whatever the catalogue knows of that stays.
   */
  List<Name> creditsWith(List<String> names) {
    List<String> keys = names.stream().map(Folding::nameKey).toList();
    if (names.isEmpty() || authorsOrNamed(keys).distinct().toList().equals(keys)) {
      return credits;
    }
    List<Name> result = new ArrayList<>();
    for (int index = 0; index < names.size(); index++) {
      String key = keys.get(index);
      List<Name> known = credits.stream().filter(credit -> credit.key().equals(key)).toList();
      result.addAll(
          known.isEmpty()
              ? List.of(new Name(names.get(index), key, CreditRole.AUTHOR, null))
              : known);
    }
    credits.stream()
        .filter(credit -> credit.role() != CreditRole.AUTHOR && !keys.contains(credit.key()))
        .forEach(result::add);
    return result;
  }

  private Stream<String> authorsOrNamed(List<String> keys) {
    return credits.stream()
        .filter(credit -> credit.role() == CreditRole.AUTHOR || keys.contains(credit.key()))
        .map(Name::key);
  }

  private static Name nameOf(Credit credit) {
    String name = credit.author().name;
    return new Name(name, Folding.nameKey(name), credit.role(), credit.author().id);
  }
}
