package colophon.formats.tables;

import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.DraftSource;
import colophon.formats.drafts.IdSet;
import colophon.formats.drafts.ImportColumn;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.ImportProblem;
import colophon.formats.files.UnreadableFileException;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Table;
import colophon.formats.tables.workbooks.SheetChoice;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Joins the sheets of a workbook into one import, each with its own header. An import tells rows
 * apart by line, so each sheet gets a range of lines: 2007 is row 7 of the second sheet.
 */
final class AllSheets {
  private record Part(String name, int offset, DraftSource source) {
    ImportProblem located(ImportProblem problem) {
      String message =
          "Sheet \"%s\", row %d: %s".formatted(name, problem.line() - offset, problem.message());
      return new ImportProblem(problem.line(), problem.column(), message, problem.rejected());
    }

    BookDraft located(BookDraft draft) {
      List<ImportProblem> problems = draft.problems().stream().map(this::located).toList();
      return new BookDraft(
          draft.line(),
          draft.values(),
          draft.credits(),
          draft.price(),
          draft.cost(),
          draft.personal(),
          draft.sourceId(),
          problems,
          draft.origin(),
          draft.copies(),
          draft.workId());
    }
  }

  private AllSheets() {}

  static DraftSource join(
      String format,
      List<SheetChoice.Chosen> sheets,
      ImportOptions options,
      BiFunction<Table, ImportOptions, DraftSource> reader) {
    if (sheets.size() == 1) {
      return reader.apply(sheets.get(0).table(), options);
    }
    requireOverriddenHeaders(sheets, options);
    int step = linesPerSheet(sheets);
    List<Part> parts = new ArrayList<>();
    List<ImportProblem> problems = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    for (int index = 0; index < sheets.size(); index++) {
      SheetChoice.Chosen sheet = sheets.get(index);
      int offset = (index + 1) * step;
      Table table = sheet.table().movedDown(offset);
      try {
        Part part = new Part(sheet.name(), offset, reader.apply(table, optionsFor(table, options)));
        parts.add(part);
        part.source.problems().forEach(problem -> problems.add(part.located(problem)));
      } catch (UnreadableFileException e) {
        String note = "The sheet \"%s\" was not read. %s".formatted(sheet.name(), e.reason());
        refusals.add(note);
        problems.addAll(table.withNote(note).problems());
      }
    }
    if (parts.isEmpty()) {
      throw new UnreadableFileException(refusals.get(0));
    }
    return new DraftSource(
        format
            + ", sheets "
            + parts.stream()
                .map(part -> "\"%s\" from line %d".formatted(part.name, part.offset + 1))
                .collect(Collectors.joining(", ")),
        parts.stream().mapToInt(part -> part.source.count()).sum(),
        columns(parts),
        problems,
        parts.stream().anyMatch(part -> part.source.personal()),
        IdSet.unionOf(parts.stream().map(part -> part.source.tiedBooks()).toList()),
        drafts(parts));
  }

  /** The smallest power of ten, from 1,000, that no sheet's rows reach. */
  private static int linesPerSheet(List<SheetChoice.Chosen> sheets) {
    long step = 1_000;
    for (SheetChoice.Chosen sheet : sheets) {
      int last = sheet.table().header().line();
      for (Row row : sheet.table().rows()) {
        last = Math.max(last, row.line());
      }
      while (step <= last) {
        step *= 10;
      }
    }
    if (step * (sheets.size() + 1) > Integer.MAX_VALUE) {
      throw new UnreadableFileException(
          "The sheets are too long to be read together. Import each with sheet=NAME.");
    }
    return (int) step;
  }

  /** A column that the caller names need not be on every sheet. */
  private static ImportOptions optionsFor(Table table, ImportOptions all) {
    Map<String, Optional<ImportField>> columns = new LinkedHashMap<>(all.columns());
    columns.keySet().removeIf(key -> !hasColumn(table, key));
    return all.withColumns(columns, all.hasHeader());
  }

  private static void requireOverriddenHeaders(
      List<SheetChoice.Chosen> sheets, ImportOptions options) {
    for (String key : options.columns().keySet()) {
      if (sheets.stream().noneMatch(sheet -> hasColumn(sheet.table(), key))) {
        throw new UnreadableFileException(
            "The option column names \"%s\", but no sheet has such a column."
                .formatted(Text.truncate(key, 100)));
      }
    }
  }

  private static boolean hasColumn(Table table, String key) {
    List<String> headers = table.header().cells();
    return IntStream.range(0, headers.size())
        .anyMatch(
            index ->
                key.equals(String.valueOf(index + 1))
                    || key.equals(ImportOptions.keyOfPosition(index))
                    || Words.joined(headers.get(index)).equals(Words.joined(key)));
  }

  /** Sheets mostly share their columns, and each is listed once. */
  private static List<ImportColumn> columns(List<Part> parts) {
    Map<String, ImportColumn> distinct = new LinkedHashMap<>();
    for (Part part : parts) {
      part.source
          .columns()
          .forEach(column -> distinct.putIfAbsent(column.field() + " " + column.header(), column));
    }
    return List.copyOf(distinct.values());
  }

  /** The iterator of a flat-mapped stream would hold a whole sheet in memory. */
  private static Iterator<BookDraft> drafts(List<Part> parts) {
    Deque<Part> left = new ArrayDeque<>(parts);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        while (!left.isEmpty() && !left.getFirst().source.drafts().hasNext()) {
          left.removeFirst();
        }
        return !left.isEmpty();
      }

      @Override
      public BookDraft next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return left.getFirst().located(left.getFirst().source.drafts().next());
      }
    };
  }
}
