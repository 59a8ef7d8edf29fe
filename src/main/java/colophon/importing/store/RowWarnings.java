package colophon.importing.store;

import colophon.catalog.books.Book;
import colophon.catalog.values.Identifier;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.Purpose;
import colophon.formats.files.ImportProblem;
import colophon.platform.text.Folding;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The problem lines for rows that are stored, but perhaps not as their author meant. */
final class RowWarnings {

  private static final int MAX_COLUMNS_NAMED = 10;
  private static final int MAX_QUOTED_LENGTH = 100;

  private RowWarnings() {}

  /**
   * For a second row about a book, if it differs. The columns whose values were lost come first.
   */
  static Optional<ImportProblem> ofRepeatedRow(
      FirstRows.Fingerprint first, BookDraft draft, Set<ImportField> conflicts, Purpose purpose) {
    if (first.equals(FirstRows.Fingerprint.TIED)) {
      return Optional.of(
          new ImportProblem(
              draft.line(),
              null,
              "The row is about a book that another row of this export is tied to, so it only"
                  + " filled empty fields. If it is a new book, give it its own ISBN and SKU.",
              false));
    }
    // The rows of two copies are meant to differ.
    List<String> differences =
        new ArrayList<>(purpose.keepsCopies() ? List.of() : first.differences(draft));
    if (purpose.hasRelativeStock()) {
      differences.remove(draft.origin().locations().get(ImportField.STOCK));
    }
    Stream<String> lost =
        conflicts.stream()
            .map(field -> draft.origin().locations().getOrDefault(field, field.name()));
    List<String> columns = Stream.concat(lost, differences.stream()).distinct().toList();
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    if (draft.origin().record() != null) {
      String message =
          "It was taken as the same book as record %d, although the two differ. It only filled empty fields."
              .formatted(first.line());
      return Optional.of(
          new ImportProblem(
              draft.line(), conflicts.isEmpty() ? null : columns.get(0), message, false));
    }
    String names =
        columns.stream()
                .limit(MAX_COLUMNS_NAMED)
                .map(RowWarnings::quoted)
                .collect(Collectors.joining(", "))
            + (columns.size() > MAX_COLUMNS_NAMED
                ? " and " + (columns.size() - MAX_COLUMNS_NAMED) + " more"
                : "");
    String message =
        "The rows on line %d and line %d were taken as the same book, although they differ in the %s %s. The later row only filled empty fields."
            .formatted(
                first.line(), draft.line(), columns.size() == 1 ? "column" : "columns", names);
    return Optional.of(new ImportProblem(draft.line(), shortened(columns.get(0)), message, false));
  }

  static ImportProblem ofKnownTitle(BookDraft draft) {
    return draft.problem(
        ImportField.TITLE,
        "The %s has no author, and adds a second book with this title. To change the known book instead, import with mode=update."
            .formatted(draft.origin().noun()),
        false);
  }

  static ImportProblem ofOverfullEntry(int line) {
    return new ImportProblem(
        line,
        null,
        "The library entry was left as it is, because it would have too many shelves or"
            + " reads, or too long notes.",
        false);
  }

  static ImportProblem ofTakenKey(BookDraft draft, Identifier identifier, WorkingBook holder) {
    ImportField field =
        Stream.of(ImportField.values())
            .filter(
                candidate ->
                    identifier.scheme().equals(candidate.scheme())
                        && draft.origin().locations().containsKey(candidate))
            .findFirst()
            .orElse(ImportField.IDENTIFIERS);
    return draft.problem(
        field,
        "Another book, %s, already has %s, so it was left out."
            .formatted(quoted(holder.book.title), identifier.description()),
        false);
  }

  /** For a row that is about to overwrite a book with which it shares little but an identifier. */
  static Optional<ImportProblem> ofReplacement(BookDraft draft, WorkingBook stored) {
    String title = draft.title();
    if (title == null
        || stored.isNew
        || stored.isSeen()
        || draft.credits().isEmpty()
        || !differsInTitleAndAuthors(draft, title, stored)) {
      return Optional.empty();
    }
    List<String> oldNames = stored.credits.stream().map(WorkingBook.Name::text).toList();
    String message =
        "The %s has the ISBN or another identifier of %s%s (book %d), but a different title and different authors. It replaces that book."
            .formatted(
                draft.origin().noun(),
                quoted(stored.book.title),
                oldNames.isEmpty() ? "" : " by " + oldNames.get(0),
                stored.book.id);
    return Optional.of(draft.problem(ImportField.ISBN, message, false));
  }

  static ImportProblem ofOtherEdition(BookDraft draft, Book edition) {
    String isbn = edition.isbn == null ? "" : " with the ISBN " + edition.isbn;
    return draft.problem(
        ImportField.TITLE,
        "The catalogue does not have this edition of %s, so its own one%s was used."
            .formatted(quoted(edition.title), isbn),
        false);
  }

  static ImportProblem ofUnrelatedBook(BookDraft draft, Book holder) {
    return draft.problem(
        ImportField.TITLE,
        "The row's ISBN or id belongs to %s, which has another title and other authors, so it was not used. Only an editor can add the row's book."
            .formatted(quoted(holder.title)),
        true);
  }

  static boolean differsInTitleAndAuthors(BookDraft draft, String title, WorkingBook stored) {
    return !title.equals(stored.book.title)
        && !areAlike(title, stored.book.title)
        && !MergedValues.isAboutFormerBook(draft, stored)
        && draft.credits().stream()
            .noneMatch(
                credit ->
                    stored.credits.stream()
                        .anyMatch(name -> areOnePerson(credit.name(), name.text())));
  }

  /** Whether one title holds over half of the other's words, not counting the shortest. */
  static boolean areAlike(String one, String other) {
    Set<String> first = significantWords(one);
    Set<String> second = significantWords(other);
    return first.stream().filter(second::contains).count() * 2
        > Math.min(first.size(), second.size());
  }

  private static Set<String> significantWords(String title) {
    List<String> words = Words.of(title);
    Set<String> longer =
        words.stream().filter(word -> word.length() > 3).collect(Collectors.toSet());
    return longer.isEmpty() ? Set.copyOf(words) : longer;
  }

  /** Whether two names have the same last word and the same first letter. */
  private static boolean areOnePerson(String one, String other) {
    String first = Folding.fold(one);
    String second = Folding.fold(other);
    return first.regionMatches(0, second, 0, 1)
        && first
            .substring(first.lastIndexOf(' ') + 1)
            .equals(second.substring(second.lastIndexOf(' ') + 1));
  }

  private static String quoted(String text) {
    return '"' + shortened(text) + '"';
  }

  private static String shortened(String text) {
    return Text.truncate(Text.collapseSpaces(text), MAX_QUOTED_LENGTH);
  }
}
