package colophon.formats.tables;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.catalog.authors.CreditRole;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookValues;
import colophon.catalog.values.Attribute;
import colophon.catalog.values.BookRules;
import colophon.catalog.values.Price;
import colophon.exporting.ExportColumns;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.BookDraft.Credited;
import colophon.formats.drafts.CopyDraft;
import colophon.formats.drafts.DraftOrigin;
import colophon.formats.drafts.WorkId;
import colophon.formats.files.ImportProblem;
import colophon.platform.api.nodes.Ids;
import colophon.platform.text.InvalidValueException;
import colophon.stock.copies.CopyValues;
import colophon.works.ImportedLinks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns one row of an export into a draft. A bad value becomes a problem, and is left out. */
final class ExportRow {
  private final int line;
  private final Map<String, String> cells;
  private final Map<String, String> addedCells;
  private final BookValues values = new BookValues();
  private final List<ImportProblem> problems = new ArrayList<>();

  /**
   * The cells are given by their header, and an empty cell has no entry.
   *
   * @param addedCells those of the columns that someone added to the export, to be kept as
   *     attributes
   */
  ExportRow(int line, Map<String, String> cells, Map<String, String> addedCells) {
    this.addedCells = addedCells;
    this.line = line;
    this.cells = cells;
  }

  /**
   * Without a column for the currency, an amount is in the minor unit of whichever its book has.
   */
  BookDraft draft(
      @Nullable Currency assumedCurrency, boolean hasCurrencyColumn, DraftOrigin origin) {
    boolean isInBooksCurrency = !hasCurrencyColumn && assumedCurrency == null;
    for (BookField<?> field : BookFields.all()) {
      BookField<?> context = field.context();
      if (context == null
          || (context.equals(BookFields.CURRENCY) ? isInBooksCurrency : values.has(context))) {
        read(field);
      }
    }
    addedCells.forEach(this::addAttribute);
    if (!cells.containsKey(BookFields.CURRENCY.name()) && assumedCurrency != null) {
      values.put(BookFields.CURRENCY, assumedCurrency.getCurrencyCode());
    }
    List<Credited> credits =
        requireNonNullElse(get(ExportColumns.AUTHORS, this::credits), List.of());
    return new BookDraft(
        line,
        values,
        credits,
        isInBooksCurrency ? null : amount(BookFields.PRICE_CENTS),
        isInBooksCurrency ? null : amount(BookFields.COST_CENTS),
        BookDraft.Personal.NOTHING,
        get(ExportColumns.ID, ExportRow::id),
        problems,
        origin,
        copies(),
        get(ImportedLinks.HEADER, cell -> WorkId.of(null, cell)));
  }

  private List<CopyDraft> copies() {
    List<CopyDraft> copies = new ArrayList<>();
    cells
        .getOrDefault(CopyValues.HEADER, "")
        .lines()
        .forEach(
            text ->
                Optional.ofNullable(checked(CopyValues.HEADER, text, CopyDraft::exported))
                    .ifPresent(copies::add));
    return copies;
  }

  private <T> void read(BookField<T> field) {
    values.put(field, get(field.name(), field::parse));
  }

  private void addAttribute(String header, String cell) {
    List<Attribute> all =
        new ArrayList<>(requireNonNullElse(values.get(BookFields.ATTRIBUTES), List.of()));
    Attribute added = new Attribute(header, cell);
    all.removeIf(known -> known.key().equals(added.key()));
    all.add(added);
    values.put(BookFields.ATTRIBUTES, checked(header, cell, value -> Attribute.checkedList(all)));
  }

  /** Roles and ids count only while they still have a line for each name. */
  private List<Credited> credits(String cell) {
    List<String> names = cell.lines().map(BookRules::name).limit(BookRules.MAX_CREDITS).toList();
    List<CreditRole> roles = beside(names, ExportColumns.ROLES, ExportRow::role);
    List<Long> ids = beside(names, ExportColumns.AUTHOR_IDS, ExportRow::id);
    return IntStream.range(0, names.size())
        .mapToObj(
            index ->
                new Credited(
                    names.get(index),
                    roles == null ? CreditRole.AUTHOR : roles.get(index),
                    ids == null ? null : ids.get(index),
                    null))
        .distinct()
        .toList();
  }

  private <T> @Nullable List<T> beside(
      List<String> names, String column, Function<String, T> rule) {
    return get(
        column,
        cell -> {
          List<T> items = cell.lines().map(String::strip).map(rule).toList();
          if (items.size() != names.size()) {
            throw new InvalidValueException("must have one line for each name");
          }
          return items;
        });
  }

  private @Nullable BigDecimal amount(BookField<Integer> field) {
    String currency = values.get(BookFields.CURRENCY);
    return get(
        field.name(),
        cell -> {
          if (currency == null) {
            throw new InvalidValueException("needs a currency beside it");
          }
          return new Price(requireNonNull(field.parse(cell)), Price.currency(currency)).amount();
        });
  }

  List<ImportProblem> problems() {
    return problems;
  }

  /** Null for an empty cell, and for one that the rule refuses. */
  <T> @Nullable T get(String column, Function<String, @Nullable T> rule) {
    return checked(column, cells.get(column), rule);
  }

  private <T> @Nullable T checked(
      String column, @Nullable String cell, Function<String, @Nullable T> rule) {
    try {
      return cell == null ? null : rule.apply(cell);
    } catch (InvalidValueException e) {
      problems.add(new ImportProblem(line, column, "The value " + e.reason() + ".", false));
      return null;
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
