package colophon.importing.edits;

import static java.util.Objects.requireNonNull;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.books.Book;
import colophon.catalog.books.BookRows;
import colophon.catalog.books.Books;
import colophon.catalog.combining.Combination;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.store.BookChange;
import colophon.catalog.store.Cause;
import colophon.catalog.store.Snapshots;
import colophon.catalog.store.StoredBook;
import colophon.catalog.values.CatalogSettings;
import colophon.exporting.Catalogue;
import colophon.exporting.ExportColumns;
import colophon.exporting.RowBase;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.drafts.Purpose;
import colophon.formats.drafts.TiedRow;
import colophon.formats.files.ImportProblem;
import colophon.history.JobRevisions;
import colophon.jobs.running.BatchResult;
import colophon.jobs.running.ImportJobs;
import colophon.jobs.writing.Rewrite;
import colophon.jobs.writing.Rewriter;
import colophon.platform.sql.Batches;
import colophon.platform.sql.RowSizes;
import colophon.platform.sql.Sql;
import colophon.platform.sql.Transactions;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Commits the rows of an editable export that are tied to books of this catalogue. */
@Singleton
public class TiedRows {

  private static final int MAX_ATTEMPTS = 10;

  private record Edit(BookDraft draft, StoredBook stored, EditedRow row) {}

  private final Catalogue catalogue;
  private final RowSizes sizes;
  private final BookRows rows;
  private final Books books;
  private final Snapshots snapshots;
  private final Rewriter rewriter;
  private final ImportJobs jobs;
  private final CatalogSettings settings;
  private final JobRevisions revisions;

  TiedRows(
      Catalogue catalogue,
      RowSizes sizes,
      BookRows rows,
      Books books,
      Snapshots snapshots,
      Rewriter rewriter,
      ImportJobs jobs,
      CatalogSettings settings,
      JobRevisions revisions) {
    this.catalogue = catalogue;
    this.sizes = sizes;
    this.rows = rows;
    this.books = books;
    this.snapshots = snapshots;
    this.rewriter = rewriter;
    this.jobs = jobs;
    this.settings = settings;
    this.revisions = revisions;
  }

  /** Commits the tied drafts, and returns the others. */
  public List<BookDraft> commit(Cause.Job job, ImportOptions options, List<BookDraft> drafts) {
    if (drafts.stream().allMatch(draft -> draft.origin().tie() == null)) {
      return drafts;
    }
    long catalogueId = catalogue.id();
    Map<Boolean, List<BookDraft>> byTie =
        drafts.stream()
            .collect(
                Collectors.partitioningBy(draft -> isTiedHere(draft.origin().tie(), catalogueId)));
    List<BookDraft> tied = byTie.getOrDefault(true, List.of());
    int done = 0;
    for (List<Long> ids :
        sizes.batches(
            tied.stream().map(draft -> tieOf(draft).base().bookId()).toList(),
            List.of(BookRows.sizeOf(Batches.WANTED_ID)))) {
      List<BookDraft> batch = tied.subList(done, done + ids.size());
      Transactions.retrying(MAX_ATTEMPTS, () -> commitBatch(job, options, batch, ids));
      done += ids.size();
    }
    return byTie.getOrDefault(false, List.of());
  }

  /** A copy of a row whose id was then emptied is meant as a new book. */
  private static boolean isTiedHere(@Nullable TiedRow tie, long catalogueId) {
    return tie != null
        && tie.base().catalogueId() == catalogueId
        && !(tie.isCopy() && tie.hasLostId());
  }

  private BatchResult commitBatch(
      Cause.Job job, ImportOptions options, List<BookDraft> drafts, List<Long> ids) {
    Map<Long, StoredBook> found =
        snapshots
            .of(
                rows.whole(
                    Sql.of("id = any(?)", Sql.ids(ids)),
                    options.dryRun() ? BookRows.Lock.NONE : BookRows.Lock.AGAINST_EDITS))
            .stream()
            .collect(Collectors.toMap(stored -> stored.book().id, stored -> stored));
    BatchResult result = new BatchResult();
    List<Edit> edits = new ArrayList<>();
    for (BookDraft draft : drafts) {
      TiedRow tie = tieOf(draft);
      StoredBook stored = found.get(tie.base().bookId());
      if (stored == null || !tie.base().isOf(stored.book())) {
        reject(draft, whyMissing(tie), result);
        continue;
      }
      if (tie.namesAnotherBook()) {
        reject(
            draft,
            "The cells %s and %s belong to different books, so nothing was changed. Was the sheet sorted without its last column?"
                .formatted(ExportColumns.ID, RowBase.HEADER),
            result);
        continue;
      }
      EditedRow row = new EditedRow(tie, stored.snapshot(), options, settings.defaultCurrency());
      if (!row.isEdited() || options.purpose().mode() == Purpose.Mode.CREATE) {
        result.add(BatchResult.Outcome.UNCHANGED);
      } else if (tie.isCopy()) {
        reject(
            draft,
            "Several rows are tied to \"%s\", so the edits of this one were not applied. If it is a new book, empty its cell %s."
                .formatted(stored.book().title, RowBase.HEADER),
            result);
      } else {
        edits.add(new Edit(draft, stored, row));
      }
    }
    Map<Long, List<BookChange>> applied =
        revisions.standingSince(
            edits.stream()
                .filter(edit -> edit.stored().book().version > tieOf(edit.draft()).base().version())
                .collect(
                    Collectors.toMap(
                        edit -> edit.stored().book().id,
                        edit -> tieOf(edit.draft()).base().version())));
    edits.forEach(
        edit ->
            applied
                .getOrDefault(edit.stored().book().id, List.of())
                .forEach(edit.row()::dropEditsMadeBy));
    UnaryOperator<BookSnapshot> today =
        snapshots.withTodaysAuthors(
            edits.stream()
                .flatMap(edit -> Stream.of(edit.row().baseValues(), edit.row().wantedValues()))
                .toList());
    rewriter.apply(
        edits.stream().map(edit -> combined(edit, today, result)).toList(),
        List.of(),
        Cause.ofJob(job, null),
        options.dryRun(),
        result,
        (rewrite, taken) ->
            new ImportProblem(
                    rewrite.line(),
                    BookFields.ISBN.name(),
                    "Another book has %s, so this one keeps its ISBN and identifiers."
                        .formatted(taken.description()),
                    false)
                .about(rewrite.stored().book().title));
    jobs.add(job.id(), result);
    return result;
  }

  private static Rewrite combined(
      Edit edit, UnaryOperator<BookSnapshot> today, BatchResult result) {
    BookSnapshot now = edit.stored().snapshot();
    BiConsumer<String, String> report =
        (column, message) ->
            result.report(
                new ImportProblem(edit.draft().line(), column, message, false)
                    .about(edit.stored().book().title));
    Combination combined =
        Combination.of(
            today.apply(edit.row().baseValues()), today.apply(edit.row().wantedValues()), now);
    edit.row().faults.forEach(report);
    for (String clash : combined.clashes()) {
      String field = clash.split("\\.", 2)[0];
      report.accept(
          field.equals(BookSnapshot.CREDITS) ? ExportColumns.AUTHORS : field,
          "The value of %s has also been changed in the catalogue since the export, and stays as it is there."
              .formatted(clash));
    }
    for (CreditLink typed : edit.row().credits.typed) {
      String stored = today.apply(now.withCredits(List.of(typed))).credits().get(0).name();
      if (!stored.equals(typed.name())) {
        report.accept(
            ExportColumns.AUTHORS,
            "\"%s\" is the author \"%s\". To change how the name is written, edit the author."
                .formatted(typed.name(), stored));
      }
    }
    boolean isRetitled =
        !now.cell(BookFields.TITLE.name()).equals(combined.result().cell(BookFields.TITLE.name()));
    if (isAnotherBook(now, combined.result()) || (isRetitled && tieOf(edit.draft()).hasLostId())) {
      report.accept(
          BookFields.TITLE.name(),
          "The row takes the place of \"%s\". If it is meant as a new book, undo this import, empty the row's cell %s, and import again."
              .formatted(edit.stored().book().title, RowBase.HEADER));
    }
    return new Rewrite(edit.draft().line(), edit.stored(), combined.result());
  }

  private static boolean isAnotherBook(BookSnapshot before, BookSnapshot after) {
    return Stream.of(BookFields.TITLE, BookFields.ISBN)
            .noneMatch(field -> before.cell(field.name()).equals(after.cell(field.name())))
        && !before.credits().equals(after.credits())
        && Collections.disjoint(before.credits(), after.credits());
  }

  private String whyMissing(TiedRow tie) {
    Book survivor = books.find(Long.toString(tie.base().bookId()));
    return survivor != null && survivor.id != tie.base().bookId()
        ? "The row's book has been merged into \"%s\" since the export, so nothing was changed."
            .formatted(survivor.title)
        : "The row's book has been deleted since the export, or is newer than a backup that was restored. To add it again, restore it or empty the cell %s."
            .formatted(RowBase.HEADER);
  }

  private static void reject(BookDraft draft, String message, BatchResult result) {
    result.add(BatchResult.Outcome.REJECTED);
    result.report(new ImportProblem(draft.line(), null, message, true).about(draft.title()));
  }

  private static TiedRow tieOf(BookDraft draft) {
    return requireNonNull(draft.origin().tie());
  }
}
