package colophon.jobs.writing;

import static java.util.Objects.requireNonNull;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.books.Book;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.store.BookStore;
import colophon.catalog.store.BookWrite;
import colophon.catalog.store.Cause;
import colophon.catalog.store.Snapshots;
import colophon.catalog.store.UniqueIdentifiers;
import colophon.catalog.values.CatalogSettings;
import colophon.catalog.values.Identifier;
import colophon.formats.files.ImportProblem;
import colophon.jobs.running.BatchResult;
import colophon.jobs.running.BookDifference;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Gives known books their new values. A dry run does all the same, but saves nothing. */
@Singleton
public class Rewriter {

  /**
   * Says that a book keeps its ISBN and identifiers, because another book has one of the new ones.
   */
  public interface TakenReport {
    ImportProblem of(Rewrite rewrite, Identifier taken);
  }

  private final BookStore store;
  private final Snapshots snapshots;
  private final UniqueIdentifiers unique;
  private final ImportedAuthors authors;
  private final CatalogSettings settings;

  Rewriter(
      BookStore store,
      Snapshots snapshots,
      UniqueIdentifiers unique,
      ImportedAuthors authors,
      CatalogSettings settings) {
    this.store = store;
    this.snapshots = snapshots;
    this.unique = unique;
    this.authors = authors;
    this.settings = settings;
  }

  /**
   * Counts each book as updated or unchanged. Unless it is a dry run, the books are locked.
   *
   * @param leaving the ids of books that the batch removes, whose identifiers are therefore free
   */
  public void apply(
      List<Rewrite> rewrites,
      List<Long> leaving,
      Cause cause,
      boolean dryRun,
      BatchResult result,
      TakenReport report) {
    Map<Long, BookSnapshot> targets = new LinkedHashMap<>();
    Map<Long, BookSnapshot> claims = new LinkedHashMap<>();
    leaving.forEach(id -> claims.put(id, new BookSnapshot(Map.of())));
    for (Rewrite rewrite : rewrites) {
      BookSnapshot target = normalised(rewrite);
      targets.put(rewrite.stored().book().id, target);
      if (!UniqueIdentifiers.of(target).equals(UniqueIdentifiers.of(rewrite.stored().snapshot()))) {
        claims.put(rewrite.stored().book().id, target);
      }
    }
    Map<Long, UniqueIdentifiers.Taken> refusals = unique.refusals(claims);
    for (Rewrite rewrite : rewrites) {
      long id = rewrite.stored().book().id;
      BookSnapshot now = rewrite.stored().snapshot();
      if (refusals.containsKey(id)) {
        result.report(report.of(rewrite, refusals.get(id).identifier()));
        targets.computeIfPresent(id, (same, target) -> UniqueIdentifiers.keptFrom(now, target));
      }
      if (targets.remove(id, now)) {
        result.add(BatchResult.Outcome.UNCHANGED);
      } else {
        result.add(BatchResult.Outcome.UPDATED);
        result.list(BookDifference.of(rewrite.line(), id, now, targets.get(id)));
      }
    }
    if (!dryRun && !targets.isEmpty()) {
      List<BookWrite> writes =
          snapshots.rewriting(rewrites.stream().map(Rewrite::stored).toList(), targets);
      store.save(writes, cause);
      authors.recordNew(
          requireNonNull(cause.job()).id(),
          writes.stream()
              .flatMap(write -> requireNonNull(write.credits()).stream())
              .filter(credit -> credit.moreNames() != null)
              .map(CreditLink::authorId)
              .collect(Collectors.toSet()));
    }
  }

  private BookSnapshot normalised(Rewrite rewrite) {
    if (rewrite.target().equals(rewrite.stored().snapshot())) {
      return rewrite.target();
    }
    Book book = rewrite.target().toBook();
    book.normalise(settings.defaultCurrency());
    return BookSnapshot.of(book, rewrite.target().credits());
  }
}
