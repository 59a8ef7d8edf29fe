package colophon.importing.store;

import static java.util.Objects.requireNonNull;

import colophon.catalog.books.BookRows;
import colophon.formats.drafts.BookDraft;
import colophon.jobs.running.BatchResult;
import colophon.jobs.running.PreviewedEntries;
import colophon.library.entries.EntryValues;
import colophon.library.entries.ImportedEntries;
import colophon.platform.sql.DatabaseException;
import colophon.reviews.ReviewTable;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Stores the importer's own reviews and library entries. A dry run only counts them. */
@Singleton
class PersonalWriter {
  private final ReviewTable reviews;
  private final ImportedEntries library;
  private final BookRows bookRows;
  private final PreviewedEntries previewed;

  PersonalWriter(
      ReviewTable reviews, ImportedEntries library, BookRows bookRows, PreviewedEntries previewed) {
    this.reviews = reviews;
    this.library = library;
    this.bookRows = bookRows;
    this.previewed = previewed;
  }

  /** Call it after the books have been stored. In a dry run, the new ones have no id. */
  void write(ImportRun run, List<WorkingBook> books, BatchResult result) {
    List<WorkingBook> stored = books.stream().filter(book -> book.book.id != null).toList();
    List<BookDraft.Personal> unstored =
        books.stream().filter(book -> book.book.id == null).map(book -> book.personal).toList();
    Long ownerId = run.options.libraryOwnerId();
    Long reviewerId = run.options.reviewerId();
    List<ReviewTable.Given> given = reviewsOf(stored);
    if (ownerId != null) {
      ImportedEntries.Changes changes = entriesOf(ownerId, stored, result);
      if (!run.options.dryRun()) {
        if (run.byReader) {
          lockForWriting(changes, given);
        }
        library.store(run.jobId, changes);
      } else {
        Set<Long> changed = Set.copyOf(changes.bookIds());
        previewed.add(
            run.jobId,
            ownerId,
            stored.stream()
                .filter(book -> changed.contains(book.book.id))
                .collect(Collectors.toMap(book -> book.book.id, book -> (long) lineOf(book))));
      }
      result.addLibraryEntries(
          changes.entries().size()
              + (int) unstored.stream().filter(row -> row.entry() != null).count());
    }
    if (reviewerId != null) {
      List<Long> bookIds = given.stream().map(ReviewTable.Given::bookId).toList();
      result.addReviews(
          run.options.dryRun()
              ? given.size()
                  - reviews.countOf(reviewerId, bookIds)
                  + (int) unstored.stream().filter(row -> row.review() != null).count()
              : reviews.addMissing(reviewerId, run.jobId, given));
    }
  }

  /**
   * A reader's import works out its batch without locks, so that it holds up no sale. If a book or
   * an entry has changed in the meantime, the batch starts again.
   */
  private void lockForWriting(ImportedEntries.Changes changes, List<ReviewTable.Given> given) {
    Set<Long> bookIds = new HashSet<>(changes.bookIds());
    given.forEach(review -> bookIds.add(review.bookId()));
    if (bookRows.lock(bookIds).size() < bookIds.size() || !library.isUpToDate(changes)) {
      throw DatabaseException.lostRace();
    }
  }

  private static List<ReviewTable.Given> reviewsOf(List<WorkingBook> books) {
    List<ReviewTable.Given> given = new ArrayList<>();
    for (WorkingBook book : books) {
      BookDraft.Opinion review = book.personal.review();
      if (review != null) {
        given.add(
            new ReviewTable.Given(
                book.book.id, review.quarters(), review.comment(), review.spoiler()));
      }
    }
    return given;
  }

  private ImportedEntries.Changes entriesOf(
      long userId, List<WorkingBook> books, BatchResult result) {
    List<WorkingBook> shelved =
        books.stream()
            .filter(book -> book.personal.entry() != null)
            .sorted(Comparator.comparingInt(PersonalWriter::lineOf))
            .toList();
    Map<Long, EntryValues> rows = new LinkedHashMap<>();
    shelved.forEach(book -> rows.put(book.book.id, requireNonNull(book.personal.entry())));
    ImportedEntries.Changes changes = library.changesBy(userId, rows);
    shelved.stream()
        .filter(book -> changes.overfull().contains(book.book.id))
        .forEach(book -> result.report(RowWarnings.ofOverfullEntry(lineOf(book))));
    return changes;
  }

  private static int lineOf(WorkingBook book) {
    return requireNonNull(book.firstRow).line();
  }
}
