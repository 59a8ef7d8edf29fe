package colophon.formats.tables.columns;

import colophon.formats.drafts.ImportField;
import colophon.formats.values.Html;
import colophon.formats.values.NumberCells;
import colophon.formats.values.ReadingCells;
import colophon.formats.values.dates.DateCells;
import colophon.formats.values.dates.ShortYears;
import colophon.formats.values.text.CellText;
import colophon.library.entries.EntryRules;
import colophon.library.entries.EntryValues;
import colophon.library.entries.Read;
import colophon.library.entries.ReadingStatus;
import colophon.platform.text.InvalidValueException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a row's library entry. It takes only the dates that the row gives. */
final class EntryReader {
  private final RowValues row;

  private EntryReader(RowValues row) {
    this.row = row;
  }

  static EntryValues read(RowValues row) {
    return new EntryReader(row).entry();
  }

  private EntryValues entry() {
    List<String> statusCells = row.all(ImportField.READING_STATUS, (column, cell) -> List.of(cell));
    List<String> shelves =
        new ArrayList<>(row.all(ImportField.SHELVES, (column, cell) -> ReadingCells.shelves(cell)));
    Optional<ReadingStatus> stated =
        statusCells.stream().flatMap(cell -> ReadingCells.statusOrYes(cell).stream()).findFirst();
    boolean isUnread =
        !statusCells.isEmpty()
            && (CellText.isNo(statusCells.get(0)) || statusCells.get(0).equals("0"));
    if (stated.isEmpty() && !statusCells.isEmpty() && !isUnread) {
      shelves.add(0, statusCells.get(0));
    }
    List<Read> reads = reads();
    ReadingStatus status =
        stated
            .or(
                () ->
                    shelves.stream()
                        .flatMap(shelf -> ReadingCells.status(shelf).stream())
                        .findFirst())
            .orElseGet(() -> isUnread ? null : statusShownBy(reads));
    // Goodreads repeats the status among the shelves.
    shelves.removeIf(
        shelf -> ReadingCells.status(shelf).filter(named -> named == status).isPresent());
    return new EntryValues(
        status,
        checked(() -> EntryRules.shelves(shelves), ImportField.SHELVES, ImportField.READING_STATUS),
        Boolean.TRUE.equals(row.first(ImportField.OWNED, ReadingCells::isOwned)),
        row.first(
            ImportField.CURRENT_PAGE, cell -> EntryRules.currentPage(NumberCells.count(cell))),
        notes(),
        date(ImportField.DATE_ADDED),
        reads);
  }

  /** Where the count is higher than the number of dated reads, the others are undated. */
  private List<Read> reads() {
    List<Read> reads = new ArrayList<>();
    row.all(
        ImportField.READS,
        (column, cell) -> {
          List<Read> more = ReadingCells.reads(cell, part -> date(column, part));
          EntryRules.checkNumberOfReads(reads.size() + more.size());
          reads.addAll(more);
          return more;
        });
    if (reads.isEmpty()) {
      String started = date(ImportField.DATE_STARTED);
      String finished = date(ImportField.DATE_FINISHED);
      if (started != null || finished != null) {
        reads.addAll(
            checked(() -> List.of(Read.checked(started, finished)), ImportField.DATE_FINISHED));
      }
    }
    long ended =
        reads.stream().filter(read -> read.started() == null || read.finished() != null).count();
    row.first(
        ImportField.READ_COUNT,
        cell -> {
          List<Read> undated =
              Collections.nCopies((int) Math.max(0, NumberCells.count(cell) - ended), Read.UNDATED);
          EntryRules.checkNumberOfReads(reads.size() + undated.size());
          return reads.addAll(undated);
        });
    return reads;
  }

  private @Nullable String notes() {
    List<String> parts =
        row.all(ImportField.PRIVATE_NOTES, (column, cell) -> List.of(Html.toText(cell)));
    try {
      return EntryRules.notes(String.join("\n\n", parts));
    } catch (InvalidValueException e) {
      row.report(List.of(ImportField.PRIVATE_NOTES), e.reason());
      return null;
    }
  }

  private @Nullable String date(ImportField field) {
    return row.firstByColumn(field, this::date);
  }

  private @Nullable String date(Column column, String cell) {
    return new DateCells(
            column.dates.order(), ShortYears.RECENT, reason -> row.report(column, reason))
        .read(cell);
  }

  /** Empty, with a problem line, if the rule refuses what the fields' cells give together. */
  private <T> List<T> checked(Supplier<List<T>> rule, ImportField... fields) {
    try {
      return rule.get();
    } catch (InvalidValueException e) {
      row.report(List.of(fields), e.reason());
      return List.of();
    }
  }

  /** For a row that names no status, or only a shelf of its own. */
  private static @Nullable ReadingStatus statusShownBy(List<Read> reads) {
    if (reads.stream().anyMatch(read -> read.finished() != null)) {
      return ReadingStatus.READ;
    }
    return reads.stream().anyMatch(read -> read.started() != null) ? ReadingStatus.READING : null;
  }
}
