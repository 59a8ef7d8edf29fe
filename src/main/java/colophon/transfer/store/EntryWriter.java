package colophon.transfer.store;

import static java.util.Objects.requireNonNull;

import colophon.catalog.AuthorDirectory;
import colophon.catalog.BookTable;
import colophon.catalog.CreditTable;
import colophon.catalog.Credits.Link;
import colophon.catalog.SearchEntry;
import colophon.catalog.SearchIndex;
import colophon.transfer.store.Entry.Name;
import jakarta.inject.Singleton;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Stores changed books with their credits and search entries, in a fixed number of statements. */
@Singleton
class EntryWriter {
  private final BookTable books;
  private final CreditTable credits;
  private final AuthorDirectory authors;
  private final SearchIndex search;

  EntryWriter(BookTable books, CreditTable credits, AuthorDirectory authors, SearchIndex search) {
    this.books = books;
    this.credits = credits;
    this.authors = authors;
    this.search = search;
  }

  void write(List<Entry> changed, Currency defaultCurrency) {
    if (changed.isEmpty()) {
      return;
    }
    changed.forEach(entry -> entry.book.revise(defaultCurrency));
    books.update(changed.stream().filter(entry -> !entry.isNew).map(entry -> entry.book).toList());
    books.insert(changed.stream().filter(entry -> entry.isNew).map(entry -> entry.book).toList());
    writeCredits(changed.stream().filter(entry -> entry.creditsChanged).toList());
    search.store(
        changed.stream()
            .map(e -> SearchEntry.of(e.book, e.credits.stream().map(Name::text).toList()))
            .toList());
  }

  private void writeCredits(List<Entry> entries) {
    Map<String, Long> authorIds =
        authors.findOrCreate(
            entries.stream()
                .flatMap(entry -> entry.credits.stream())
                .filter(name -> name.authorId() == null)
                .map(Name::text)
                .toList());
    Map<Long, List<Link>> links = new LinkedHashMap<>();
    for (Entry entry : entries) {
      links.put(entry.book.id, entry.credits.stream().map(name -> link(name, authorIds)).toList());
    }
    credits.replace(links);
  }

  private static Link link(Name name, Map<String, Long> authorIds) {
    Long authorId = name.authorId() != null ? name.authorId() : authorIds.get(name.key());
    return new Link(requireNonNull(authorId), name.role());
  }
}
