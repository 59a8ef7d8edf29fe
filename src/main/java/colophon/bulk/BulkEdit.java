package colophon.bulk;

import colophon.catalog.fields.BookPatch;
import colophon.catalog.values.AttributeInput;
import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.NonNull;

// SmallRye's @Nullable, because only it keeps a list of non-null elements optional.
@Input("BulkEdit")
@Description(
    "What to do to each book. `set` is applied first, then the removals, and then the rest.")
public record BulkEdit(
    @Description("Values for every book. It cannot have `isbn`, `identifiers` or `stock`.")
        @Nullable
        BookPatch set,
    @Description(
            "Genres to add. They take the place of the first one that is removed, or else go last.")
        @Nullable
        List<@NonNull String> addGenres,
    @Description("Genres to remove, ignoring case and accents.") @Nullable
        List<@NonNull String> removeGenres,
    // Without a name, SmallRye takes it for a setter.
    @Name("setAttributes")
        @Description("Attributes to add, or to replace by their name. The others stay.")
        @Nullable
        List<@NonNull AttributeInput> setAttributes,
    @Description("The names of attributes to remove.") @Nullable
        List<@NonNull String> removeAttributes,
    @Description("The name of the books' series. Each keeps its position.") @Nullable
        String seriesName,
    @Description(
            "By how much to change each price: 10 raises it by a tenth, and -50 halves it. The"
                + " result is rounded half up to the minor unit.")
        @Nullable
        Double pricePercent,
    @Description("True moves the books to the trash. It cannot be combined with a change.")
        @Nullable
        Boolean delete) {}
