package colophon.jobs.running;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.fields.FieldChange;
import colophon.catalog.store.BookChange;
import colophon.platform.events.ChangeKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A {@link JobChange} as a batch reports it and as it is stored.
 *
 * @param line 0 for a job without a file
 * @param change its book's id is {@link Ids#UNKNOWN} if a dry run would add the book
 * @param currency the book's after the change
 * @param isRepeat whether an earlier batch may have changed the book too
 */
public record BookDifference(
    int line,
    ChangeKind kind,
    String title,
    @Nullable String currency,
    BookChange change,
    boolean isRepeat) {

  /** A book that is added has no values before, and one that is deleted has none after. */
  public static BookDifference of(
      int line, long bookId, @Nullable BookSnapshot before, @Nullable BookSnapshot after) {
    BookSnapshot none = new BookSnapshot(Map.of());
    BookSnapshot last = requireNonNullElse(after, requireNonNullElse(before, none));
    return new BookDifference(
        line,
        before == null ? ChangeKind.ADDED : after == null ? ChangeKind.DELETED : ChangeKind.UPDATED,
        last.cell(BookFields.TITLE.name()),
        last.get(BookFields.CURRENCY),
        BookChange.between(
            bookId, 0, requireNonNullElse(before, none), requireNonNullElse(after, none)),
        false);
  }

  public BookDifference asRepeat(boolean repeats) {
    return new BookDifference(line, kind, title, currency, change, repeats);
  }

  BookDifference followedBy(BookDifference later) {
    Map<String, String> before = new LinkedHashMap<>(change.before());
    later.change.before().forEach(before::putIfAbsent);
    Map<String, String> after = new LinkedHashMap<>(change.after());
    after.putAll(later.change.after());
    return new BookDifference(
        line,
        kind,
        later.title,
        later.currency,
        new BookChange(change.bookId(), 0, before, after),
        false);
  }

  JobChange shown() {
    return new JobChange(
        line == 0 ? null : line,
        kind,
        title,
        FieldChange.between(change.before(), change.after(), currency),
        change.bookId());
  }

  /** The fields that count as changed, which those of an added or deleted book do not. */
  List<String> countedFields() {
    return kind == ChangeKind.UPDATED ? FieldChange.namesOf(change.after().keySet()) : List.of();
  }
}
