package colophon.catalog.fields;

import static colophon.catalog.fields.BookField.Trait.DISTINGUISHES_EDITIONS;
import static colophon.catalog.fields.BookField.Trait.EDITORS_ONLY;
import static colophon.catalog.fields.BookField.Trait.HIERARCHICAL;
import static colophon.catalog.fields.BookField.Trait.SEARCHED;
import static colophon.catalog.fields.FieldType.TEXT;
import static colophon.catalog.fields.FieldType.TEXT_LIST;
import static colophon.catalog.fields.FieldType.WHOLE_NUMBER;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.catalog.books.Book;
import colophon.catalog.values.Attribute;
import colophon.catalog.values.AttributeInput;
import colophon.catalog.values.BookFormat;
import colophon.catalog.values.BookRules;
import colophon.catalog.values.Identifier;
import colophon.catalog.values.IdentifierInput;
import colophon.catalog.values.SeriesEntryInput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every plain field of a book. Credits are not among them, because they link to authors. */
public final class BookFields {

  private static final List<BookField<?>> ALL = new ArrayList<>();

  public static final BookField<String> TITLE =
      field(
              "title",
              TEXT,
              BookRules::title,
              BookInput::title,
              BookPatch::title,
              book -> book.title,
              (book, value) -> book.title = requireNonNull(value))
          .with(SEARCHED, DISTINGUISHES_EDITIONS);

  public static final BookField<String> SUBTITLE =
      field(
              "subtitle",
              TEXT,
              BookRules::otherTitle,
              BookInput::subtitle,
              BookPatch::subtitle,
              book -> book.subtitle,
              (book, value) -> book.subtitle = value)
          .with(SEARCHED, DISTINGUISHES_EDITIONS);

  public static final BookField<String> SORT_TITLE =
      field(
              "sortTitle",
              TEXT,
              BookRules::otherTitle,
              BookInput::sortTitle,
              BookPatch::sortTitle,
              book -> book.customSortTitle,
              (book, value) -> book.customSortTitle = value)
          .inColumn("custom_sort_title");

  public static final BookField<String> DESCRIPTION =
      field(
          "description",
          TEXT,
          BookRules::description,
          BookInput::description,
          BookPatch::description,
          book -> book.description,
          (book, value) -> book.description = value);

  public static final BookField<String> ISBN =
      field(
              "isbn",
              TEXT,
              BookRules::isbn,
              BookInput::isbn,
              BookPatch::isbn,
              book -> book.isbn,
              (book, value) -> book.isbn = value)
          .with(DISTINGUISHES_EDITIONS);

  public static final BookField<String> LANGUAGE =
      field(
              "language",
              TEXT,
              BookRules::language,
              BookInput::language,
              BookPatch::language,
              book -> book.language,
              (book, value) -> book.language = value)
          .with(HIERARCHICAL, DISTINGUISHES_EDITIONS);

  public static final BookField<String> PUBLISHER =
      field(
              "publisher",
              TEXT,
              BookRules::publisher,
              BookInput::publisher,
              BookPatch::publisher,
              book -> book.publisher,
              (book, value) -> book.publisher = value)
          .with(DISTINGUISHES_EDITIONS);

  public static final BookField<String> PUBLISHED =
      field(
              "published",
              TEXT,
              BookRules::published,
              BookInput::published,
              BookPatch::published,
              book -> book.published,
              (book, value) -> book.published = value)
          .with(HIERARCHICAL, DISTINGUISHES_EDITIONS);

  public static final BookField<Integer> PAGES =
      field(
              "pages",
              WHOLE_NUMBER,
              BookRules::pages,
              BookInput::pages,
              BookPatch::pages,
              book -> book.pages,
              (book, value) -> book.pages = value)
          .with(DISTINGUISHES_EDITIONS);

  public static final BookField<List<String>> GENRES =
      field(
              "genres",
              TEXT_LIST,
              BookRules::genres,
              BookInput::genres,
              BookPatch::genres,
              book -> book.genres,
              (book, value) -> book.genres = requireNonNullElse(value, List.of()))
          .mergedBy(BookFields::concat);

  public static final BookField<String> COVER_URL =
      field(
          "coverUrl",
          TEXT,
          BookRules::coverUrl,
          BookInput::coverUrl,
          BookPatch::coverUrl,
          book -> book.coverUrl,
          (book, value) -> book.coverUrl = value);

  public static final BookField<Integer> PRICE_CENTS =
      field(
              "priceCents",
              WHOLE_NUMBER,
              BookRules::amount,
              BookInput::priceCents,
              BookPatch::priceCents,
              book -> book.priceCents,
              (book, value) -> book.priceCents = value)
          .relativeTo(() -> BookFields.CURRENCY);

  public static final BookField<String> CURRENCY =
      field(
          "currency",
          TEXT,
          BookRules::currency,
          BookInput::currency,
          BookPatch::currency,
          book -> book.currency,
          (book, value) -> book.currency = value);

  public static final BookField<Integer> STOCK =
      field(
              "stock",
              WHOLE_NUMBER,
              BookRules::amount,
              BookInput::stock,
              BookPatch::stock,
              book -> book.stock,
              (book, value) -> book.stock = value)
          .mergedBy(BookRules::sum);

  public static final BookField<Integer> COST_CENTS =
      field(
              "costCents",
              WHOLE_NUMBER,
              BookRules::amount,
              BookInput::costCents,
              BookPatch::costCents,
              book -> book.costCents,
              (book, value) -> book.costCents = value)
          .relativeTo(() -> BookFields.CURRENCY)
          .with(EDITORS_ONLY);

  public static final BookField<String> SERIES =
      field(
              "series",
              TEXT,
              BookRules::seriesName,
              input -> seriesName(input.series()),
              patch -> seriesName(patch.series()),
              book -> book.seriesName,
              (book, value) -> book.seriesName = value)
          .inColumn("series_name")
          .atInputPath("series.name")
          .with(SEARCHED, DISTINGUISHES_EDITIONS);

  public static final BookField<String> SERIES_POSITION =
      field(
              "seriesPosition",
              TEXT,
              BookRules::seriesPosition,
              input -> seriesPosition(input.series()),
              patch -> seriesPosition(patch.series()),
              book -> book.seriesPosition,
              (book, value) -> book.seriesPosition = value)
          .atInputPath("series.position")
          .relativeTo(() -> BookFields.SERIES)
          .with(SEARCHED, DISTINGUISHES_EDITIONS);

  public static final BookField<BookFormat> FORMAT =
      field(
              "format",
              FieldType.choiceOf(BookFormat.class),
              format -> format,
              BookInput::format,
              BookPatch::format,
              book -> book.format,
              (book, value) -> book.format = value)
          .with(DISTINGUISHES_EDITIONS);

  public static final BookField<String> EDITION =
      field(
              "edition",
              TEXT,
              BookRules::edition,
              BookInput::edition,
              BookPatch::edition,
              book -> book.edition,
              (book, value) -> book.edition = value)
          .with(DISTINGUISHES_EDITIONS);

  public static final BookField<String> VOLUME =
      field(
              "volume",
              TEXT,
              BookRules::volume,
              BookInput::volume,
              BookPatch::volume,
              book -> book.volume,
              (book, value) -> book.volume = value)
          .with(DISTINGUISHES_EDITIONS);

  public static final BookField<Integer> POPULARITY =
      field(
          "popularity",
          WHOLE_NUMBER,
          BookRules::amount,
          BookInput::popularity,
          BookPatch::popularity,
          book -> book.popularity,
          (book, value) -> book.popularity = value);

  public static final BookField<List<Identifier>> IDENTIFIERS =
      field(
              "identifiers",
              FieldType.listOf(Identifier.class, Identifier::parse),
              Identifier::checkedList,
              input -> IdentifierInput.unchecked(input.identifiers()),
              patch -> IdentifierInput.unchecked(patch.identifiers()),
              Book::getIdentifiers,
              Book::replaceIdentifiers)
          .mergedBy(BookFields::concat);

  public static final BookField<List<Attribute>> ATTRIBUTES =
      field(
              "attributes",
              FieldType.listOf(Attribute.class, Attribute::parse),
              Attribute::checkedList,
              input -> AttributeInput.unchecked(input.attributes()),
              patch -> AttributeInput.unchecked(patch.attributes()),
              Book::allAttributes,
              Book::replaceAttributes)
          .mergedBy(Attribute::union);

  public static final BookField<String> ORIGINAL_SCRIPT =
      field(
              "originalScript",
              TEXT,
              BookRules::otherTitle,
              BookInput::originalScript,
              BookPatch::originalScript,
              book -> book.originalScript,
              (book, value) -> book.originalScript = value)
          .with(SEARCHED);

  private BookFields() {}

  /** In the order of their declaration, which is also the order in which violations are listed. */
  public static List<BookField<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  private static <T> BookField<T> field(
      String name,
      FieldType<T> type,
      UnaryOperator<@Nullable T> rule,
      Function<BookInput, @Nullable T> inInput,
      Function<BookPatch, @Nullable T> inPatch,
      Function<Book, @Nullable T> getter,
      BiConsumer<Book, @Nullable T> setter) {
    BookField<T> field = new BookField<>(name, type, rule, inInput, inPatch, getter, setter);
    ALL.add(field);
    return field;
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static @Nullable String seriesName(@Nullable SeriesEntryInput series) {
    return series == null ? null : series.name();
  }

  private static @Nullable String seriesPosition(@Nullable SeriesEntryInput series) {
    return series == null ? null : series.position();
  }
}
