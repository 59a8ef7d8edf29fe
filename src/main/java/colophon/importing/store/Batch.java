package colophon.importing.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.catalog.books.Book;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookValues;
import colophon.catalog.values.Identifier;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.Purpose;
import colophon.formats.files.ImportProblem;
import colophon.importing.copies.CopyWriter;
import colophon.importing.works.WorkWriter;
import colophon.jobs.running.BatchResult;
import colophon.jobs.running.BatchResult.Outcome;
import colophon.library.entries.EntryRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides, in memory and in the order of the file, what each draft does to the catalogue. */
final class Batch {
  private final BookMatcher matcher = new BookMatcher();
  private final BatchResult result = new BatchResult();

  /** Those of the draft that is being added. */
  private final List<ImportProblem> problems = new ArrayList<>();

  /** That of the draft that is being added, or else of the book that it matches. */
  private @Nullable String title;

  private final List<CopyWriter.Placed> rowsWithCopies = new ArrayList<>();
  private final List<WorkWriter.Placed> rowsWithWorks = new ArrayList<>();
  private final Predicate<BookDraft> hasKnownCopy;
  private final ImportRun run;
  private final Set<Long> sourceIds = new HashSet<>();
  private final Function<BookDraft, Optional<FirstRows.Fingerprint>> earlierInDryRun;
  private final Currency defaultCurrency;
  private final Purpose purpose;
  private final Map<Long, ExportWarnings.Source> sources;

  /**
   * A dry run stores nothing, so it must be told which unmatched drafts an earlier batch would have
   * added.
   */
  Batch(
      List<WorkingBook> candidates,
      ImportRun run,
      Currency defaultCurrency,
      Function<BookDraft, Optional<FirstRows.Fingerprint>> earlierInDryRun,
      Map<Long, ExportWarnings.Source> sources,
      Predicate<BookDraft> hasKnownCopy) {
    this.sources = sources;
    this.hasKnownCopy = hasKnownCopy;
    this.purpose = run.options.purpose();
    this.run = run;
    this.earlierInDryRun = earlierInDryRun;
    this.defaultCurrency = defaultCurrency;
    candidates.forEach(matcher::put);
  }

  void add(BookDraft draft) {
    title = draft.title();
    problems.addAll(draft.problems());
    result.add(draft.isRejected() ? Outcome.REJECTED : place(withoutSharedIsbn(draft)));
    problems.forEach(problem -> result.report(draft.origin().labelled(problem).about(title)));
    problems.clear();
  }

  List<CopyWriter.Placed> rowsWithCopies() {
    return rowsWithCopies;
  }

  List<WorkWriter.Placed> rowsWithWorks() {
    return rowsWithWorks;
  }

  BatchResult result() {
    return result;
  }

  List<WorkingBook> entries() {
    return matcher.entries();
  }

  /** If an earlier row gave this ISBN to another book, the row does without it. */
  private BookDraft withoutSharedIsbn(BookDraft draft) {
    String isbn = draft.isbn();
    if (isbn == null || draft.origin().exported()) {
      return draft;
    }
    Identifier shared = new Identifier(Identifier.ISBN, isbn);
    for (WorkingBook holder : matcher.holdersOf(shared)) {
      if (holder.isSeen() && BookMatcher.onlySharesIsbn(draft, holder)) {
        problems.add(RowWarnings.ofTakenKey(draft, shared, holder));
        return draft.without(BookFields.ISBN);
      }
    }
    return draft;
  }

  private Outcome place(BookDraft draft) {
    Long sourceId = draft.sourceId();
    // Each row of an export is another book than the rows before it, unless it repeats their id.
    boolean distinct =
        draft.origin().exported()
            && (sourceId == null
                || (!run.seenSourceIds.contains(sourceId) && sourceIds.add(sourceId)));
    List<WorkingBook> matches = matcher.matches(draft, entry -> !distinct || !entry.isSeen());
    if (matches.isEmpty() && distinct) {
      matches = matcher.matches(draft, entry -> MergedValues.isAboutFormerBook(draft, entry));
    }
    if (matches.isEmpty() && purpose.mode() == Purpose.Mode.UPDATE && draft.credits().isEmpty()) {
      List<WorkingBook> titled = matcher.withTitleOf(draft);
      if (titled.size() > 1 && draft.isbn() == null) {
        problems.add(
            draft.problem(
                ImportField.TITLE,
                "Several books have this title, so none was changed. Add the ISBN or the author to"
                    + " choose one.",
                false));
        return Outcome.UNCHANGED;
      }
      matches =
          titled.size() == 1 && BookMatcher.mayBe(draft, titled.get(0).book) ? titled : List.of();
    }
    Optional<WorkingBook> match = choose(draft, matches);
    if (match.isEmpty() && distinct) {
      match = matches.stream().min(sourceFirst(draft));
    }
    if (title == null && match.isPresent()) {
      title = match.get().book.title;
    }
    if (run.byReader) {
      return attachTo(match, draft, matches.size());
    }
    return match.isPresent() ? update(draft, match.get()) : create(draft, matches);
  }

  private Outcome update(BookDraft draft, WorkingBook entry) {
    if (purpose.mode() == Purpose.Mode.CREATE
        && !entry.isNew
        && !run.addedIds.contains(entry.book.id)) {
      addPersonal(draft, entry);
      entry.noteRow(draft);
      return Outcome.UNCHANGED;
    }
    Integer stock = entry.book.stock;
    boolean changed =
        apply(run.guessesTitles ? withoutGuessedTitle(draft, entry.book) : draft, entry);
    if (draft.origin().exported()
        && !purpose.hasRelativeStock()
        && stock != null
        && !stock.equals(entry.book.stock)) {
      problems.add(ExportWarnings.ofStock(draft, stock, requireNonNull(entry.book.stock)));
    }
    return changed ? Outcome.UPDATED : Outcome.UNCHANGED;
  }

  /**
   * If the guessed column holds something else than the book's title, it may stay as an attribute.
   */
  private static BookDraft withoutGuessedTitle(BookDraft draft, Book known) {
    boolean isItsTitle =
        RowWarnings.areAlike(requireNonNullElse(draft.title(), ""), known.title)
            || known.title.equals(draft.title());
    return (isItsTitle ? draft.withoutAttributeOfTitle() : draft).without(BookFields.TITLE);
  }

  /** For a draft that matches no book, or several. */
  private Outcome create(BookDraft draft, List<WorkingBook> matches) {
    if (purpose.mode() == Purpose.Mode.UPDATE && (matches.isEmpty() || draft.isbn() != null)) {
      problems.clear();
      return Outcome.UNCHANGED;
    }
    if (hasKnownCopy.test(draft)) {
      problems.add(
          draft.problem(
              ImportField.COPY_BARCODE,
              "A copy of another book has this barcode, perhaps in the trash, so no book was added."
                  + " To correct a title, edit that book.",
              true));
      return Outcome.REJECTED;
    }
    Optional<FirstRows.Fingerprint> earlier = earlierInDryRun.apply(draft);
    if (earlier.isPresent()) {
      if (!draft.copies().isEmpty()) {
        rowsWithCopies.add(new CopyWriter.Placed(draft, WorkingBook.blank().book));
      }
      RowWarnings.ofRepeatedRow(earlier.get(), draft, Set.of(), purpose).ifPresent(problems::add);
      return Outcome.UNCHANGED;
    }
    if (!draft.hasTitle()) {
      String message =
          "The "
              + draft.origin().noun()
              + " has no title, and no ISBN or other identifier of a known book.";
      problems.add(draft.problem(ImportField.TITLE, message, true));
      return Outcome.REJECTED;
    }
    if (!matches.isEmpty() && draft.isbn() == null) {
      String message =
          "The %s matches %d editions, so none was changed. Add the ISBN to choose one."
              .formatted(draft.origin().noun(), matches.size());
      problems.add(new ImportProblem(draft.line(), null, message, false));
      return Outcome.UNCHANGED;
    }
    if (draft.sourceId() != null) {
      ExportWarnings.ofLookalike(draft, sources.get(draft.sourceId())).ifPresent(problems::add);
    } else if (draft.credits().isEmpty()
        && purpose.mode() == Purpose.Mode.BOTH
        && matcher.withTitleOf(draft).stream()
            .anyMatch(entry -> !entry.isNew && !run.addedIds.contains(entry.book.id))) {
      problems.add(RowWarnings.ofKnownTitle(draft));
    }
    apply(run.guessesTitles ? draft.withoutAttributeOfTitle() : draft, WorkingBook.blank());
    return Outcome.CREATED;
  }

  /**
   * A reader's row gives a known book their entry and their review, and leaves the book as it is.
   */
  private Outcome attachTo(Optional<WorkingBook> match, BookDraft draft, int editions) {
    if (match.isEmpty() && editions > 0) {
      problems.add(
          draft.problem(
              ImportField.TITLE,
              "The row matches %d editions. Add the ISBN to choose one.".formatted(editions),
              true));
      return Outcome.REJECTED;
    }
    WorkingBook entry =
        match
            .filter(found -> !BookMatcher.isUnrelated(draft, found))
            .or(() -> otherEdition(draft))
            .orElse(null);
    if (entry == null) {
      String unknown =
          "The catalogue has no book with this row's ISBN, or with its title and first author. Only"
              + " an editor can add one.";
      problems.add(
          match
              .map(holder -> RowWarnings.ofUnrelatedBook(draft, holder.book))
              .orElseGet(() -> draft.problem(ImportField.TITLE, unknown, true)));
      return Outcome.REJECTED;
    }
    BookDraft.Opinion review = draft.personal().review();
    if (review != null
        && entry.personal.review() != null
        && !review.equals(entry.personal.review())) {
      problems.add(
          draft.problem(
              ImportField.RATING,
              "An earlier row has rated this book, so this rating and its review were left out.",
              false));
    }
    addPersonal(draft, entry);
    entry.noteRow(draft);
    return Outcome.UNCHANGED;
  }

  private Optional<WorkingBook> otherEdition(BookDraft draft) {
    Optional<WorkingBook> edition = matcher.editionsOf(draft).stream().findFirst();
    edition.ifPresent(found -> problems.add(RowWarnings.ofOtherEdition(draft, found.book)));
    return edition;
  }

  /** The limits are checked after each row, so that many rows about one book cannot pile up. */
  private void addPersonal(BookDraft draft, WorkingBook entry) {
    BookDraft.Personal both = entry.personal.and(draft.personal());
    if (both.entry() == null || EntryRules.allow(both.entry())) {
      entry.personal = both;
    } else {
      entry.personal = new BookDraft.Personal(both.review(), entry.personal.entry());
      problems.add(RowWarnings.ofOverfullEntry(draft.line()));
    }
  }

  /**
   * Of several editions, chooses one that the row would not change, or else the only one without an
   * ISBN.
   */
  private Optional<WorkingBook> choose(BookDraft draft, List<WorkingBook> matches) {
    if (matches.size() <= 1) {
      return matches.stream().findFirst();
    }
    List<WorkingBook> withoutIsbn =
        matches.stream().filter(entry -> entry.book.isbn == null).toList();
    return matches.stream()
        .sorted(sourceFirst(draft))
        .filter(entry -> new BookUpdate(draft, entry, defaultCurrency).isEmpty())
        .findFirst()
        .or(() -> withoutIsbn.size() == 1 ? Optional.of(withoutIsbn.get(0)) : Optional.empty());
  }

  /** Of identical books, prefers the one that the row was exported from, and then the oldest. */
  private static Comparator<WorkingBook> sourceFirst(BookDraft draft) {
    Long sourceId = draft.sourceId();
    return Comparator.comparing(entry -> sourceId == null || !sourceId.equals(entry.book.id));
  }

  /** Returns whether the book changed. */
  private boolean apply(BookDraft given, WorkingBook entry) {
    BookDraft draft = withoutKeysOfOtherBooks(given, entry);
    RowWarnings.ofReplacement(draft, entry).ifPresent(problems::add);
    BookUpdate update =
        new BookUpdate(
            purpose.hasRelativeStock() ? StockUpdate.withoutQuantity(draft) : draft,
            entry,
            defaultCurrency);
    update.apply();
    boolean changesStock =
        purpose.hasRelativeStock()
            && StockUpdate.apply(draft, entry, purpose.stock(), problems::add);
    matcher.put(entry);
    addPersonal(draft, entry);
    if (!draft.copies().isEmpty()) {
      rowsWithCopies.add(new CopyWriter.Placed(draft, entry.book));
    }
    if (!draft.workIds().isEmpty()) {
      rowsWithWorks.add(new WorkWriter.Placed(draft, entry.book));
    }

    update
        .refusals()
        .forEach((field, message) -> problems.add(draft.problem(field, message, false)));
    if (entry.firstRow != null) {
      RowWarnings.ofRepeatedRow(entry.firstRow, draft, update.conflicts(), purpose)
          .ifPresent(problems::add);
    }
    entry.noteRow(draft);
    if (entry.changed && entry.line == 0) {
      entry.line = draft.line();
    }
    return changesStock || !update.isEmpty();
  }

  /** An export may repeat whatever the catalogue allows two books to share. */
  private BookDraft withoutKeysOfOtherBooks(BookDraft draft, WorkingBook entry) {
    List<Identifier> kept = new ArrayList<>();
    List<Identifier> given =
        requireNonNullElse(draft.values().get(BookFields.IDENTIFIERS), List.of());
    for (Identifier identifier : given) {
      boolean isKey =
          draft.origin().exported() ? identifier.mustBeUnique() : identifier.namesOneEdition();
      List<WorkingBook> holders = isKey ? matcher.holdersOf(identifier) : List.of();
      if (holders.isEmpty() || holders.contains(entry)) {
        kept.add(identifier);
      } else {
        problems.add(RowWarnings.ofTakenKey(draft, identifier, holders.get(0)));
      }
    }
    if (kept.size() == given.size()) {
      return draft;
    }
    BookValues values = draft.values().copy();
    values.remove(BookFields.IDENTIFIERS);
    values.put(BookFields.IDENTIFIERS, kept);
    return draft.withValues(values);
  }
}
