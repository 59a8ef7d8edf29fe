package colophon.importing.store;

import static java.util.Objects.requireNonNull;

import colophon.catalog.authors.AuthorDirectory;
import colophon.catalog.authors.CreditLink;
import colophon.catalog.store.BookStore;
import colophon.catalog.store.BookWrite;
import colophon.catalog.store.Cause;
import colophon.importing.store.WorkingBook.Name;
import colophon.jobs.writing.ImportedAuthors;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the authors of the books that a batch has changed, and saves the books. */
@Singleton
class BookWriter {
  private final AuthorDirectory authors;
  private final ExportedAuthors exportedAuthors;
  private final ImportedAuthors importedAuthors;
  private final BookStore store;

  BookWriter(
      AuthorDirectory authors,
      ExportedAuthors exportedAuthors,
      ImportedAuthors importedAuthors,
      BookStore store) {
    this.importedAuthors = importedAuthors;
    this.exportedAuthors = exportedAuthors;
    this.authors = authors;
    this.store = store;
  }

  void write(Cause cause, List<WorkingBook> changed) {
    if (changed.isEmpty()) {
      return;
    }
    Function<Name, CreditLink> linker = linker(requireNonNull(cause.job()).id(), changed);
    store.save(changed.stream().map(entry -> writeOf(entry, linker)).toList(), cause);
  }

  private static BookWrite writeOf(WorkingBook entry, Function<Name, CreditLink> linker) {
    List<CreditLink> credits = entry.credits.stream().map(linker).toList();
    return entry.before == null
        ? BookWrite.ofNew(entry.book, credits)
        : BookWrite.ofChanged(entry.book, entry.before, credits);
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
            unresolved.stream().filter(name -> name.sourceId() == null).map(Name::text).toList(),
            sortNamesOf(unresolved));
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

  private static Map<String, String> sortNamesOf(List<Name> names) {
    Map<String, String> sortNames = new HashMap<>();
    names.stream()
        .filter(name -> name.sortName() != null)
        .forEach(name -> sortNames.putIfAbsent(name.key(), requireNonNull(name.sortName())));
    return sortNames;
  }
}
