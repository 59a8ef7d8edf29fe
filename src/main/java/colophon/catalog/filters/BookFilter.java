package colophon.catalog.filters;

import colophon.catalog.values.AttributeInput;
import colophon.catalog.values.BookFormat;
import colophon.platform.sql.Sql;
import io.smallrye.graphql.api.Nullable;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.NonNull;

// SmallRye's @Nullable, because only it keeps a list of non-null elements optional.
@Input("BookFilter")
@Description(
    "A book matches if it meets all the given conditions. Text must match in full, ignoring case"
        + " and accents. Apart from `ids`, a list takes at most 100 values, and an empty list is no"
        + " condition.")
public record BookFilter(
    @Description("The book has this genre.") @Nullable String genre,
    @Description("The book is in this series.") @Nullable String series,
    @Description("The book has this publisher.") @Nullable String publisher,
    @Description("The book is in this language; \"en\" matches \"en-GB\".") @Nullable
        String language,
    @Id @Description("The book credits this author, in any role.") @Nullable String authorId,
    @Description("The book has at least this many pages.") @Nullable Integer minPages,
    @Description("The book has at most this many pages.") @Nullable Integer maxPages,
    @Description("The book was published in this year or later.") @Nullable Integer publishedFrom,
    @Description("The book was published in this year or earlier.") @Nullable Integer publishedTo,
    @Description("The book's `priceCents` is at most this value, whatever the currency.") @Nullable
        Integer maxPriceCents,
    @Description("The book's `averageRating` is at least this value.") @Nullable Double minRating,
    @Description("True matches books whose `available` is above zero, and false all the others.")
        @Nullable
        Boolean inStock,
    @Description("The book has any of these genres.") @Nullable List<@NonNull String> genres,
    @Description("The book is in any of these languages.") @Nullable
        List<@NonNull String> languages,
    @Description("The book has any of these formats.") @Nullable List<@NonNull BookFormat> formats,
    @Description("The book has any of these publishers.") @Nullable
        List<@NonNull String> publishers,
    @Id @Description("The book credits any of these authors, in any role.") @Nullable
        List<@NonNull String> authorIds,
    @Description("The book's `priceCents` is at least this value, whatever the currency.") @Nullable
        Integer minPriceCents,
    @Description(
            "The book has this attribute with this value. Only editors may filter by an attribute"
                + " that is not public.")
        @Nullable
        AttributeInput attribute,
    @Description("The book was added or last changed at this time or later.") @Nullable
        Instant updatedSince,
    @Id
        @Description("The book has one of these ids, at most 1,000. An empty list matches no book.")
        @Nullable
        List<@NonNull String> ids,
    @Description("The book has a `stock`, and it is at most this value.") @Nullable
        Integer maxStock) {

  /** The same filter without the conditions that belong to a facet. */
  public BookFilter without(Facet facet) {
    return new BookFilter(
        facet == Facet.GENRE ? null : genre,
        facet == Facet.SERIES ? null : series,
        facet == Facet.PUBLISHER ? null : publisher,
        facet == Facet.LANGUAGE ? null : language,
        facet == Facet.AUTHOR ? null : authorId,
        minPages,
        maxPages,
        facet == Facet.DECADE ? null : publishedFrom,
        facet == Facet.DECADE ? null : publishedTo,
        maxPriceCents,
        minRating,
        inStock,
        facet == Facet.GENRE ? null : genres,
        facet == Facet.LANGUAGE ? null : languages,
        facet == Facet.FORMAT ? null : formats,
        facet == Facet.PUBLISHER ? null : publishers,
        facet == Facet.AUTHOR ? null : authorIds,
        minPriceCents,
        attribute,
        updatedSince,
        ids,
        maxStock);
  }

  /** A condition on the table {@code book}. */
  public static Sql toSql(@Nullable BookFilter filter) {
    return filter == null ? Sql.TRUE : Sql.allOf(BookConditions.of(filter, null).all());
  }
}
