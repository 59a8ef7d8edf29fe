package colophon.transfer.export;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.api.Ids;
import colophon.catalog.Book;
import colophon.catalog.BookRules;
import colophon.catalog.CreditRole;
import colophon.catalog.Price;
import colophon.text.InvalidValueException;
import colophon.text.Text;
import colophon.transfer.ImportOptions;
import colophon.transfer.drafts.BookDraft;
import colophon.transfer.drafts.BookDraft.Credited;
import colophon.transfer.drafts.Reading;
import colophon.transfer.jobs.ImportColumn;
import colophon.transfer.jobs.ImportProblem;
import colophon.transfer.rows.Row;
import colophon.transfer.rows.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads an export. Its values are taken as they stand: a title is not searched for a series, nor a
 * name for a comma.
 */
public final class ExportReading implements Reading {
  private final Table table;
  private final ImportOptions options;
  private final Map<ExportColumn, Integer> places = new EnumMap<>(ExportColumn.class);
  private final List<ImportColumn> columns = new ArrayList<>();
  private final int rows;

  private ExportReading(Table table, ImportOptions options) {
    this.table = table;
    this.options = options;
    for (int index = 0; index < table.header().cells().size(); index++) {
      String header = table.header().cell(index);
      boolean ignored =
          options.columns().containsKey(header) && options.columns().get(header).isEmpty();
      ExportColumn column =
          Stream.of(ExportColumn.values())
              .filter(known -> known.header.equals(header) && !ignored)
              .findFirst()
              .orElse(null);
      if (column != null) {
        places.putIfAbsent(column, index);
      }
      if (column != ExportColumn.ID && !header.isEmpty()) {
        columns.add(
            new ImportColumn(
                Text.truncate(Text.collapseSpaces(header), 100),
                column == null ? null : column.field,
                null));
      }
    }
    rows = (int) java.util.stream.StreamSupport.stream(table.rows().spliterator(), false).count();
  }

  /** Empty for any other file. */
  public static Optional<Reading> of(Table table, ImportOptions options) {
    return table.header().cells().contains(ExportColumn.ID.header)
        ? Optional.of(new ExportReading(table, options))
        : Optional.empty();
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public List<ImportColumn> columns() {
    return columns;
  }

  @Override
  public List<ImportProblem> problems() {
    return List.of();
  }

  @Override
  public Optional<BookDraft> read(Row row) {
    return Optional.of(
        row.cells().size() > table.header().cells().size()
            ? BookDraft.rejected(row.line(), "The row has more cells than the header.")
            : new Values(row).draft());
  }

  private final class Values {
    private final Row row;
    private final List<ImportProblem> problems = new ArrayList<>();

    Values(Row row) {
      this.row = row;
    }

    BookDraft draft() {
      Book book = new Book();
      Optional.ofNullable(get(ExportColumn.TITLE, BookRules::title))
          .ifPresent(title -> book.title = title);
      book.subtitle = get(ExportColumn.SUBTITLE, BookRules::otherTitle);
      book.customSortTitle = get(ExportColumn.SORT_TITLE, BookRules::otherTitle);
      book.description = get(ExportColumn.DESCRIPTION, BookRules::description);
      book.isbn = get(ExportColumn.ISBN, BookRules::isbn);
      book.language = get(ExportColumn.LANGUAGE, BookRules::language);
      book.publisher = get(ExportColumn.PUBLISHER, BookRules::publisher);
      book.published = get(ExportColumn.PUBLISHED, BookRules::published);
      book.pages = get(ExportColumn.PAGES, cell -> BookRules.pages(whole(cell)));
      book.genres =
          BookRules.genres(
              get(ExportColumn.GENRES, cell -> BookRules.genres(cell.lines().toList())));
      book.seriesName = get(ExportColumn.SERIES, BookRules::name);
      book.seriesPosition =
          book.seriesName == null
              ? null
              : get(ExportColumn.SERIES_POSITION, BookRules::seriesPosition);
      book.coverUrl = get(ExportColumn.COVER_URL, BookRules::coverUrl);
      book.stock = get(ExportColumn.STOCK, cell -> BookRules.amount(whole(cell)));
      book.currency = get(ExportColumn.CURRENCY, BookRules::currency);
      if (cell(ExportColumn.CURRENCY).isEmpty() && options.currency() != null) {
        book.currency = options.currency().getCurrencyCode();
      }
      List<Credited> credits =
          requireNonNullElse(get(ExportColumn.AUTHORS, this::credits), List.of());
      return new BookDraft(
          row.line(),
          book,
          credits,
          amount(ExportColumn.PRICE, book),
          amount(ExportColumn.COST, book),
          null,
          get(ExportColumn.ID, Values::id),
          problems);
    }

    /** Roles and ids count only while they still have a line for each name. */
    private List<Credited> credits(String cell) {
      List<String> names = cell.lines().map(BookRules::name).limit(BookRules.MAX_CREDITS).toList();
      List<CreditRole> roles = beside(names, ExportColumn.ROLES, Values::role);
      List<Long> ids = beside(names, ExportColumn.AUTHOR_IDS, Values::id);
      return IntStream.range(0, names.size())
          .mapToObj(
              index ->
                  new Credited(
                      names.get(index),
                      roles == null ? CreditRole.AUTHOR : roles.get(index),
                      ids == null ? null : ids.get(index)))
          .distinct()
          .toList();
    }

    private <T> @Nullable List<T> beside(
        List<String> names, ExportColumn column, Function<String, T> rule) {
      return get(
          column,
          cell -> {
            List<T> values = cell.lines().map(String::strip).map(rule).toList();
            if (values.size() != names.size()) {
              throw new InvalidValueException("must have one line for each name");
            }
            return values;
          });
    }

    private @Nullable BigDecimal amount(ExportColumn column, Book book) {
      return get(
          column,
          cell -> {
            if (book.currency == null) {
              throw new InvalidValueException("needs a currency beside it");
            }
            return new Price(
                    requireNonNull(BookRules.amount(whole(cell))), Price.currency(book.currency))
                .amount();
          });
    }

    private <T> @Nullable T get(ExportColumn column, Function<String, @Nullable T> rule) {
      String cell = cell(column);
      try {
        return cell.isEmpty() ? null : rule.apply(cell);
      } catch (InvalidValueException e) {
        problems.add(
            new ImportProblem(row.line(), column.header, "The value " + e.reason() + ".", false));
        return null;
      }
    }

    private String cell(ExportColumn column) {
      Integer place = places.get(column);
      String cell = place == null ? "" : row.cell(place);
      return table.delimited() ? Formulas.unguard(cell) : cell;
    }

    private static int whole(String cell) {
      try {
        return Integer.parseInt(cell);
      } catch (NumberFormatException e) {
        throw new InvalidValueException("must be a whole number");
      }
    }

    private static Long id(String cell) {
      if (Ids.parse(cell) == Ids.UNKNOWN) {
        throw new InvalidValueException("must be an id");
      }
      return Ids.parse(cell);
    }

    private static CreditRole role(String cell) {
      return Stream.of(CreditRole.values())
          .filter(role -> role.name().equalsIgnoreCase(cell))
          .findFirst()
          .orElseThrow(
              () ->
                  new InvalidValueException(
                      "must be one of " + Arrays.toString(CreditRole.values())));
    }
  }
}
