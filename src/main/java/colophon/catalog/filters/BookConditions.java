package colophon.catalog.filters;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.values.Attribute;
import colophon.catalog.values.AttributeInput;
import colophon.catalog.values.BookFormat;
import colophon.catalog.values.Languages;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.nodes.MergedIds;
import colophon.platform.errors.ClientException;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Sql;
import colophon.platform.text.Folding;
import colophon.platform.text.InvalidValueException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A filter as conditions on the table {@code book}, grouped by how they can be looked up.
 *
 * @param narrow those that leave few books, however large the catalogue
 * @param onOrder a range of the order's own key, to which its index can seek
 */
record BookConditions(List<Sql> narrow, List<Sql> onOrder, List<Sql> others) {
  private static final int LAST_YEAR = 10_000;
  private static final int BEST_RATING = 500;
  private static final int MAX_VALUES = 100;
  private static final int MAX_IDS = 1_000;
  private static final Instant LAST_TIME = Instant.parse("9999-01-01T00:00:00Z");

  /**
   * Few books are held at any time, so PostgreSQL lists those once instead of asking for each book.
   * The views held_stock and free_copy say the same, but their plans take longer to start.
   */
  private static final Sql IS_AVAILABLE =
      Sql.of(
          """
          (stock > 0 and (book.id not in (select book_id from live_hold) or stock > held_quantity(book.id))
           or exists (select from copy where copy.book_id = book.id and state = 'AVAILABLE'
                      and copy.id not in (select copy_id from live_hold where copy_id is not null)))\
          """);

  static BookConditions of(BookFilter filter, @Nullable BookOrder order) {
    BookConditions all =
        new BookConditions(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    add(all.narrow, filter.series(), name -> Sql.of("series_key = ?", Folding.key(name)));
    add(all.narrow, filter.authorId(), id -> credits(MergedIds.current(Ids.parse(id))));
    add(
        all.others,
        filter.genre(),
        name -> Sql.of("genre_keys @> array[cast(? as text)]", Folding.key(name)));
    add(all.others, filter.publisher(), name -> Sql.of("publisher_key = ?", Folding.key(name)));
    add(all.others, filter.language(), BookConditions::inLanguage);
    add(
        all.others,
        filter.inStock(),
        wanted -> Sql.of(wanted ? "?" : "? is not true", IS_AVAILABLE));
    add(all.others, filter.attribute(), BookConditions::withAttribute);
    add(all.others, filter.updatedSince(), BookConditions::updatedSince);
    add(all.others, filter.maxStock(), most -> Sql.of("stock <= ?", most));
    add(all.narrow, filter.ids(), BookConditions::withAnyId);
    all.addLists(filter);
    all.addRanges(filter, order);
    return all;
  }

  List<Sql> all() {
    return Stream.of(narrow, onOrder, others).flatMap(List::stream).toList();
  }

  /** Distinct and sorted as the index has them, so that books by id need no hash and no sort. */
  static Sql credits(Sql authorId) {
    return Sql.of(
        "book.id in (select distinct book_id from credit where author_id = ? order by book_id)",
        authorId);
  }

  private void addLists(BookFilter filter) {
    add(narrow, listed("authorIds", filter.authorIds()), BookConditions::creditsAny);
    add(
        others,
        listed("genres", filter.genres()),
        names -> Sql.of("genre_keys && ?", keysOf(names)));
    add(
        others,
        listed("publishers", filter.publishers()),
        names -> Sql.of("publisher_key = any(?)", keysOf(names)));
    add(
        others,
        listed("formats", filter.formats()),
        formats ->
            Sql.of("format = any(?)", Sql.texts(formats.stream().map(BookFormat::name).toList())));
    add(
        others,
        listed("languages", filter.languages()),
        tags -> Sql.anyOf(tags.stream().map(BookConditions::inLanguage).toList()));
  }

  private static <T> @Nullable List<T> listed(String field, @Nullable List<T> values) {
    if (values != null && values.size() > MAX_VALUES) {
      throw ClientException.badInput(
          field + " must have at most " + MAX_VALUES + " values, but has " + values.size() + ".");
    }
    return values == null || values.isEmpty() ? null : values;
  }

  private static Sql withAnyId(List<String> ids) {
    if (ids.size() > MAX_IDS) {
      throw ClientException.badInput(
          "ids must have at most " + MAX_IDS + " values, but has " + ids.size() + ".");
    }
    return Sql.of(
        "book.id = any(array(select ? from ?))",
        MergedIds.current(Batches.WANTED_ID),
        Batches.table("wanted", ids.stream().map(Ids::parse).toList()));
  }

  private static Sql keysOf(List<String> names) {
    return Sql.texts(names.stream().map(Folding::key).toList());
  }

  private static Sql creditsAny(List<String> authorIds) {
    return credits(
        Sql.of(
            "any(array(select ? from ?))",
            MergedIds.current(Batches.WANTED_ID),
            Batches.table("wanted", authorIds.stream().map(Ids::parse).toList())));
  }

  /** PostgreSQL refuses times in the far past and future, which an {@link Instant} can hold. */
  private static Sql updatedSince(Instant time) {
    return time.isAfter(LAST_TIME)
        ? Sql.FALSE
        : Sql.of(
            "updated_at >= cast(? as timestamptz)",
            time.isBefore(Instant.EPOCH) ? Instant.EPOCH : time);
  }

  /** The first half lets PostgreSQL use the index, which leaves out books without attributes. */
  private static Sql withAttribute(AttributeInput wanted) {
    return Sql.of(
        "attribute_keys <> '{}' and attribute_keys @> array[cast(? as text)]",
        new Attribute(wanted.name(), wanted.value()).digest());
  }

  private void addRanges(BookFilter filter, @Nullable BookOrder order) {
    if (filter.minPages() != null || filter.maxPages() != null) {
      others.add(
          Sql.of(
              "pages between ? and ?",
              requireNonNullElse(filter.minPages(), 0),
              requireNonNullElse(filter.maxPages(), Integer.MAX_VALUE)));
    }
    if (filter.publishedFrom() != null || filter.publishedTo() != null) {
      long first = yearStart(requireNonNullElse(filter.publishedFrom(), -LAST_YEAR));
      long last = yearStart(requireNonNullElse(filter.publishedTo(), LAST_YEAR)) + 9_999;
      if (order == BookOrder.PUBLISHED_DESC) {
        addRange(BookOrder.PUBLISHED_DESC, -last, -first, order);
      } else {
        addRange(BookOrder.PUBLISHED_ASC, first, last, order);
      }
    }
    if (filter.minPriceCents() != null || filter.maxPriceCents() != null) {
      long least = requireNonNullElse(filter.minPriceCents(), 0);
      long most = requireNonNullElse(filter.maxPriceCents(), Integer.MAX_VALUE);
      if (order == BookOrder.PRICE_DESC) {
        addRange(BookOrder.PRICE_DESC, -most, -Math.max(least, 0), order);
      } else {
        addRange(BookOrder.PRICE_ASC, least, most, order);
      }
    }
    Double stars = filter.minRating();
    if (stars != null) {
      addRange(BookOrder.RATING_DESC, -BEST_RATING, -hundredths(stars), order);
    }
  }

  /** Ranges are put on the keys of orders, so that one index serves both. */
  private void addRange(BookOrder keyed, long least, long most, @Nullable BookOrder order) {
    String key = keyed.sortOrder().key();
    if (keyed == order) {
      // The plan is the same for any bounds. As subqueries, they do not tempt PostgreSQL to replan.
      onOrder.add(Sql.of(key + " between (select ?) and (select ?)", least, most));
    } else {
      others.add(Sql.of(key + " between ? and ?", least, most));
    }
  }

  private static <T> void add(List<Sql> conditions, @Nullable T value, Function<T, Sql> condition) {
    if (value != null) {
      conditions.add(condition.apply(value));
    }
  }

  private static long hundredths(double stars) {
    return BigDecimal.valueOf(Math.max(0, Math.min(stars, 6)))
        .movePointRight(2)
        .setScale(0, RoundingMode.CEILING)
        .longValue();
  }

  private static long yearStart(int year) {
    return Math.max(-LAST_YEAR, Math.min(year, LAST_YEAR)) * 10_000L;
  }

  private static Sql inLanguage(String language) {
    try {
      String tag = Languages.tag(language);
      // The tag itself and all that continue it with "-", which "." follows.
      return Sql.of("language >= ? and language < ?", tag, tag + ".");
    } catch (InvalidValueException e) {
      return Sql.FALSE;
    }
  }
}
