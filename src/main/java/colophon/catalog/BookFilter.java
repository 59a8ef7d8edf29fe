package colophon.catalog;

import colophon.api.Ids;
import colophon.sql.Sql;
import colophon.text.Folding;
import colophon.text.InvalidValueException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Input;
import org.jspecify.annotations.Nullable;

@Input("BookFilter")
@Description(
    "Conditions that a book must all meet. Text is compared whole, ignoring case and accents.")
public record BookFilter(
    @Description("It has this genre.") @Nullable String genre,
    @Description("It is in this series.") @Nullable String series,
    @Description("It has this publisher.") @Nullable String publisher,
    @Description("It is in this language; \"en\" matches \"en-GB\".") @Nullable String language,
    @Id @Description("It credits this author, in any role.") @Nullable String authorId,
    @Description("It has at least this many pages.") @Nullable Integer minPages,
    @Description("It has at most this many pages.") @Nullable Integer maxPages,
    @Description("It was published in this year or later.") @Nullable Integer publishedFrom,
    @Description("It was published in this year or earlier.") @Nullable Integer publishedTo,
    @Description("Its `priceCents` is at most this, whatever the currency.")
        @Nullable Integer maxPriceCents,
    @Description("Its `averageRating` is at least this.") @Nullable Double minRating,
    @Description("True: its stock is above zero. False: it is zero or unknown.")
        @Nullable Boolean inStock) {

  /** A condition on the table {@code book}. */
  public static Sql toSql(@Nullable BookFilter filter) {
    return filter == null ? Sql.TRUE : Sql.allOf(filter.conditions());
  }

  private List<Sql> conditions() {
    List<Sql> all = new ArrayList<>();
    add(all, genre, name -> Sql.of("genre_keys @> ?", Sql.texts(List.of(Folding.key(name)))));
    add(all, series, name -> Sql.of("series_key = ?", Folding.key(name)));
    add(all, publisher, name -> Sql.of("publisher_key = ?", Folding.key(name)));
    add(all, language, BookFilter::inLanguage);
    add(
        all,
        authorId,
        id ->
            Sql.of(
                "book.id in (select book_id from credit where author_id = ?)",
                MergedIds.current(Ids.parse(id))));
    add(all, minPages, pages -> Sql.of("pages >= ?", pages));
    add(all, maxPages, pages -> Sql.of("pages <= ?", pages));
    // Ranges are put on the expressions of the orders, so that their indexes serve both.
    add(
        all,
        publishedFrom,
        year -> Sql.of("coalesce(-published_order, 2147483647) <= ?", -yearStart(year)));
    add(
        all,
        publishedTo,
        year -> Sql.of("coalesce(published_order, 2147483647) < ?", yearStart(year) + 10_000));
    add(
        all,
        maxPriceCents,
        cents -> Sql.of("coalesce(cast(price_cents as bigint), 4294967296) <= ?", cents));
    add(all, minRating, stars -> Sql.of("coalesce(-rating, 2147483647) <= ?", -hundredths(stars)));
    add(all, inStock, wanted -> Sql.of(wanted ? "stock > 0" : "coalesce(stock, 0) = 0"));
    return all;
  }

  private static <T> void add(List<Sql> conditions, @Nullable T value, Function<T, Sql> condition) {
    if (value != null) {
      conditions.add(condition.apply(value));
    }
  }

  private static int hundredths(double stars) {
    return BigDecimal.valueOf(Math.max(0, Math.min(stars, 6)))
        .movePointRight(2)
        .setScale(0, RoundingMode.CEILING)
        .intValue();
  }

  private static int yearStart(int year) {
    return Math.max(-10_000, Math.min(year, 10_000)) * 10_000;
  }

  private static Sql inLanguage(String language) {
    try {
      String tag = Languages.tag(language);
      Sql primary =
          Sql.of(
              "language is not null and split_part(language, '-', 1) = ?", Languages.primary(tag));
      return tag.contains("-")
          ? Sql.of("? and starts_with(language || '-', ?)", primary, tag + "-")
          : primary;
    } catch (InvalidValueException e) {
      return Sql.FALSE;
    }
  }
}
