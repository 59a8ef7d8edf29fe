package colophon.lookup;

import colophon.catalog.values.BookFormat;
import colophon.platform.api.results.unions.IsbnLookupResult;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Description(
    "What Open Library says about an edition. The fields have the form that `BookInput` takes.")
public record BookSuggestion(
    @NonNull @Description("The ISBN that was looked up, with 13 digits.") String isbn,
    @NonNull @Description("The title.") String title,
    @Description("The subtitle.") @Nullable String subtitle,
    @NonNull @Description("The names of the authors, in order.") List<@NonNull String> authors,
    @Description("The first publisher.") @Nullable String publisher,
    @Description("The date of publication, as precisely as it is known.")
        @Nullable String published,
    @Description("The number of pages.") @Nullable Integer pages,
    @Description("The first language, as a BCP 47 tag.") @Nullable String language,
    @Description("The format.") @Nullable BookFormat format,
    @Description("The edition statement.") @Nullable String edition,
    @Description("The description of the edition, or else of its work.")
        @Nullable String description,
    @Description("The address of a cover at Open Library.") @Nullable String coverUrl,
    @Description(
            "False if a further request failed, so that authors or the description may be missing.")
        boolean complete)
    implements IsbnLookupResult {}
