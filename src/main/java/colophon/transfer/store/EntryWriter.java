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
import java.util.function.Function;

/** Stores changed books with their credits and search entries, in a fixed number of statements. */
@Singleton
class EntryWriter {
  private final BookTable books;
  private final CreditTable credits;
  private final AuthorDirectory authors;
  private final SearchIndex search;
  private final ExportedAuthors exportedAuthors;

  EntryWriter(
      BookTable books,
      CreditTable credits,
      AuthorDirectory authors,
      SearchIndex search,
      ExportedAuthors exportedAuthors) {
    this.exportedAuthors = exportedAuthors;
    this.books = books;
    this.credits = credits;
    this.authors = authors;
    this.search = search;
  }

  void write(long jobId, List<Entry> changed, Currency defaultCurrency) {
    if (changed.isEmpty()) {
      return;
    }
    changed.forEach(entry -> entry.book.revise(defaultCurrency));
    books.update(changed.stream().filter(entry -> !entry.isNew).map(entry -> entry.book).toList());
    books.insert(changed.stream().filter(entry -> entry.isNew).map(entry -> entry.book).toList());
    writeCredits(jobId, changed.stream().filter(entry -> entry.creditsChanged).toList());
    search.store(
        changed.stream()
            .map(
                e ->
                    SearchEntry.of(
                        e.book,
                        e.credits.stream().map(Name::text).toList(),
                        e.credits.stream()
                            .filter(Name::isAuthor)
                            .map(Name::text)
                            .findFirst()
                            .orElse(null)))
            .toList());
  }

  private void writeCredits(long jobId, List<Entry> entries) {
    List<Name> unresolved =
        entries.stream()
            .flatMap(entry -> entry.credits.stream())
            .filter(name -> name.authorId() == null)
            .toList();
    Map<Long, Long> bySourceId =
        exportedAuthors.resolve(
            jobId, unresolved.stream().filter(name -> name.sourceId() != null).toList());
    Map<String, Long> byKey =
        authors.findOrCreate(
            unresolved.stream().filter(name -> name.sourceId() == null).map(Name::text).toList());
    Function<Name, Link> link =
        name ->
            new Link(
                requireNonNull(
                    name.authorId() != null
                        ? name.authorId()
                        : name.sourceId() != null
                            ? bySourceId.get(name.sourceId())
                            : byKey.get(name.key())),
                name.role());
    Map<Long, List<Link>> links = new LinkedHashMap<>();
    entries.forEach(
        entry -> links.put(entry.book.id, entry.credits.stream().map(link).distinct().toList()));
    credits.replace(links);
  }
}
