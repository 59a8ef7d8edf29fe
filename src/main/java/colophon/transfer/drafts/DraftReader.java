package colophon.transfer.drafts;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.Book;
import colophon.catalog.BookRules;
import colophon.catalog.CreditRole;
import colophon.text.Folding;
import colophon.text.InvalidValueException;
import colophon.text.Text;
import colophon.transfer.jobs.ImportProblem;
import colophon.transfer.rows.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns one row into a draft. A bad value becomes a problem, and the draft goes on without it. */
public final class DraftReader {
  private static final int MAX_QUOTED_LENGTH = 60;

  private final Layout layout;
  private final Row row;
  private final Book book = new Book();
  private final List<ImportProblem> problems = new ArrayList<>();

  private DraftReader(Layout layout, Row row) {
    this.layout = layout;
    this.row = row;
  }

  public static BookDraft read(Layout layout, Row row) {
    return new DraftReader(layout, row).draft();
  }

  private BookDraft draft() {
    if (row.cells().size() > layout.width()) {
      String message =
          "The row has %d cells, but the header has %d. A value with a comma needs quotes."
              .formatted(row.cells().size(), layout.width());
      return BookDraft.rejected(row.line(), message);
    }
    readTitleAndSeries();
    List<String> authors = requireNonNullElse(first(Field.AUTHORS, Cells::names), List.of());
    book.subtitle = first(Field.SUBTITLE, BookRules::otherTitle);
    book.isbn = first(Field.ISBN, IsbnCells::read);
    book.language = first(Field.LANGUAGE, BookRules::language);
    book.publisher = first(Field.PUBLISHER, BookRules::publisher);
    book.published = first(Field.PUBLISHED, Cells::published);
    book.pages = first(Field.PAGES, Cells::pages);
    book.genres = requireNonNullElse(first(Field.GENRES, Cells::genres), List.of());
    book.description = first(Field.DESCRIPTION, BookRules::description);
    book.coverUrl = first(Field.COVER_URL, Cells::coverUrl);
    book.stock = first(Field.STOCK, Cells::stock);
    return new BookDraft(
        row.line(),
        book,
        authors.stream().map(name -> new BookDraft.Credited(name, CreditRole.AUTHOR)).toList(),
        readPrice(),
        null,
        null,
        null,
        problems);
  }

  private void readTitleAndSeries() {
    book.seriesName = first(Field.SERIES, BookRules::name);
    if (book.seriesName != null) {
      book.seriesPosition = first(Field.SERIES_POSITION, Cells::seriesPosition);
    }
    String title = first(Field.TITLE, BookRules::title);
    if (title == null) {
      return;
    }
    book.title = title;
    TitleWithSeries parts = TitleWithSeries.of(title).orElse(null);
    if (parts != null
        && (book.seriesName == null
            || Folding.key(book.seriesName).equals(Folding.key(parts.series())))) {
      book.title = parts.title();
      book.seriesName = requireNonNullElse(book.seriesName, parts.series());
      book.seriesPosition = requireNonNullElse(book.seriesPosition, parts.position());
    }
  }

  private @Nullable BigDecimal readPrice() {
    int problemsBefore = problems.size();
    book.currency = first(Field.CURRENCY, BookRules::currency);
    // An amount in a currency that is not understood must not pass for one in the default.
    boolean currencyIsBad = book.currency == null && problems.size() > problemsBefore;
    return currencyIsBad ? null : first(Field.PRICE, Cells::price);
  }

  /** The first good value among the field's columns. */
  private <T> @Nullable T first(Field field, Function<String, @Nullable T> rule) {
    for (Column column : layout.columnsOf(field)) {
      String cell = row.cell(column.index());
      if (cell.isEmpty() || (column.mostlyRounded() && IsbnCells.isRounded(cell))) {
        continue;
      }
      try {
        T value = rule.apply(cell);
        if (value != null) {
          return value;
        }
      } catch (InvalidValueException e) {
        String message = quoted(cell) + " " + e.reason() + ".";
        problems.add(new ImportProblem(row.line(), column.header(), message, false));
      }
    }
    return null;
  }

  private static String quoted(String cell) {
    String start = Text.truncate(cell, MAX_QUOTED_LENGTH);
    return '"' + Text.collapseSpaces(start) + (start.length() < cell.length() ? "…\"" : "\"");
  }
}
