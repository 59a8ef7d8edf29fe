package colophon.importing.store;

import static java.util.Objects.requireNonNull;

import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.ImportField;
import colophon.formats.files.ImportProblem;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.text.Text;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A plain export is matched like any file. These lines say when an editable one would have done
 * better.
 */
@Singleton
class ExportWarnings {

  private static final String ADVICE =
      " To apply only the cells that you edit, export with editable=true.";

  /** What is compared of the book that a row's id names. */
  record Source(String title, @Nullable String isbn, List<Long> authorIds) {}

  private final Database database;

  ExportWarnings(Database database) {
    this.database = database;
  }

  /** By id, the books that were here before the job and that the drafts' ids name. */
  Map<Long, Source> sourcesOf(ImportRun run, List<BookDraft> drafts) {
    List<Long> ids =
        drafts.stream()
            .map(BookDraft::sourceId)
            .filter(id -> id != null && !run.addedIds.contains(id))
            .toList();
    return ids.isEmpty() || run.byReader
        ? Map.of()
        : database
            .rows(
                Sql.of(
                    "select id, title, isbn, array(select author_id from credit where book_id = id"
                        + " order by position) from book where id = any(?)",
                    Sql.ids(ids)),
                row ->
                    Map.entry(
                        row.getLong(1),
                        new Source(
                            row.getString(2),
                            row.getString(3),
                            List.of((Long[]) row.getArray(4).getArray()))))
            .stream()
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** For a row that adds a book. In another catalogue, its id names a book that is not alike. */
  static Optional<ImportProblem> ofLookalike(BookDraft draft, @Nullable Source source) {
    if (source == null) {
      return Optional.empty();
    }
    boolean isAlike =
        RowWarnings.areAlike(requireNonNull(draft.title()), source.title())
            || (source.isbn() != null && source.isbn().equals(draft.isbn()))
            || (!source.authorIds().isEmpty()
                && draft.credits().stream()
                    .map(BookDraft.Credited::sourceId)
                    .toList()
                    .equals(source.authorIds()));
    String message =
        "The row adds a second book, although its id names \"%s\"."
            .formatted(Text.truncate(source.title(), 100));
    return isAlike
        ? Optional.of(new ImportProblem(draft.line(), null, message + ADVICE, false))
        : Optional.empty();
  }

  static ImportProblem ofStock(BookDraft draft, int before, int after) {
    return draft.problem(
        ImportField.STOCK,
        "The row changes the stock from %d to %d, which takes back any sale since the export."
                .formatted(before, after)
            + ADVICE,
        false);
  }
}
