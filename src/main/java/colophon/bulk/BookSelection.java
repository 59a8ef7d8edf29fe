package colophon.bulk;

import colophon.catalog.filters.BookFilter;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Input;
import org.jspecify.annotations.Nullable;

@Input("BookSelection")
@Description("The books that meet a filter and match a term.")
public record BookSelection(
    @Description("What the books must meet.") @Nullable BookFilter filter,
    @Description("What they must match, as in `browse`.") @Nullable String term,
    @Description("It must be true to select the whole catalogue, without a condition.")
        @Nullable Boolean all) {}
