package colophon.importing.store;

import static java.util.Objects.requireNonNull;

import colophon.catalog.authors.AuthorDirectory;
import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.CreditTable;
import colophon.catalog.editing.BookChange;
import colophon.catalog.editing.BooksChanged;
import colophon.catalog.fields.BookTable;
import colophon.catalog.index.SearchIndex;
import colophon.importing.store.WorkingBook.Name;
import colophon.jobs.undo.ImportedAuthors;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Stores changed books with their credits and search entries, in a fixed number of statements. */
@Singleton
class BookWriter {
  private final BookTable books;
  private final CreditTable credits;
  private final AuthorDirectory authors;
  private final SearchIndex search;
  private final ExportedAuthors exportedAuthors;
  private final ImportedAuthors importedAuthors;
  private final Event<BooksChanged> booksChanged;

  BookWriter(
      BookTable books,
      CreditTable credits,
      AuthorDirectory authors,
      SearchIndex search,
      ExportedAuthors exportedAuthors,
      ImportedAuthors importedAuthors,
      Event<BooksChanged> booksChanged) {
    this.importedAuthors = importedAuthors;
    this.booksChanged = booksChanged;
    this.exportedAuthors = exportedAuthors;
    this.books = books;
    this.credits = credits;
    this.authors = authors;
    this.search = search;
  }

  void write(BooksChanged.Job job, List<WorkingBook> changed, Currency defaultCurrency) {
    if (changed.isEmpty()) {
      return;
    }
    changed.forEach(entry -> entry.book.revise(defaultCurrency));
    List<WorkingBook> added = changed.stream().filter(entry -> entry.isNew).toList();
    List<WorkingBook> updated = changed.stream().filter(entry -> !entry.isNew).toList();
    books.update(
        updated.stream().map(entry -> entry.book).toList(),
        BookChange.fieldsOf(changesOfFields(updated)));
    books.insert(added.stream().map(entry -> entry.book).toList());
    Function<Name, CreditLink> linker = linker(job.id(), changed);

    credits.replace(changedCredits(updated, linker));
    credits.addAll(changedCredits(added, linker));
    search.store(credited(added, linker), credited(updated, linker));
    booksChanged.fire(
        new BooksChanged(
            changed.stream().map(entry -> changeOf(entry, linker)).toList(), null, job));
  }

  private static List<BookChange> changesOfFields(List<WorkingBook> updated) {
    return updated.stream()
        .map(entry -> BookChange.of(entry.book, requireNonNull(entry.before), List.of()))
        .toList();
  }

  private static BookChange changeOf(WorkingBook entry, Function<Name, CreditLink> linker) {
    return entry.before == null
        ? BookChange.ofNew(entry.book)
        : BookChange.of(entry.book, entry.before, entry.credits.stream().map(linker).toList());
  }

  private static Map<Long, List<CreditLink>> changedCredits(
      List<WorkingBook> entries, Function<Name, CreditLink> linker) {
    Map<Long, List<CreditLink>> links = new LinkedHashMap<>();
    for (WorkingBook entry : entries) {
      if (entry.creditsChanged) {
        links.put(entry.book.id, entry.credits.stream().map(linker).toList());
      }
    }
    return links;
  }

  private static List<SearchIndex.CreditedBook> credited(
      List<WorkingBook> entries, Function<Name, CreditLink> linker) {
    return entries.stream()
        .map(
            entry ->
                new SearchIndex.CreditedBook(
                    entry.book, entry.credits.stream().map(linker).toList()))
        .toList();
  }

  /** Finds or adds the author of each name that has none yet. */
  private Function<Name, CreditLink> linker(long jobId, List<WorkingBook> entries) {
    List<Name> unresolved =
        entries.stream()
            .flatMap(entry -> entry.credits.stream())
            .filter(name -> name.authorId() == null)
            .toList();
    Map<Long, Long> bySourceId =
        exportedAuthors.resolve(
            jobId, unresolved.stream().filter(name -> name.sourceId() != null).toList());
    Map<String, AuthorDirectory.LockedAuthor> byKey =
        authors.findOrCreate(
            unresolved.stream().filter(name -> name.sourceId() == null).map(Name::text).toList());
    importedAuthors.recordNew(
        jobId,
        Stream.concat(
                bySourceId.values().stream(),
                byKey.values().stream().map(AuthorDirectory.LockedAuthor::id))
            .collect(Collectors.toSet()));
    return name -> {
      if (name.authorId() == null && name.sourceId() == null) {
        return requireNonNull(byKey.get(name.key())).as(name.role());
      }
      Long id = name.authorId() != null ? name.authorId() : bySourceId.get(name.sourceId());
      return new CreditLink(requireNonNull(id), name.text(), name.role());
    };
  }
}
