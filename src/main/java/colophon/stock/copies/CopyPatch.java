package colophon.stock.copies;

import colophon.catalog.values.AttributeInput;
import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.NonNull;

// SmallRye's @Nullable, because only it keeps a list of non-null elements optional.
@Input("CopyPatch")
@Description("Changes to a copy. A field that is left out stays as it is, and null clears it.")
public record CopyPatch(
    @Description("The text on its label, at most 64 characters.") @Nullable String barcode,
    @Description("Its condition, at most 200 characters. It is public.") @Nullable String condition,
    @Description("Where it is kept, at most 200 characters. It is public.") @Nullable
        String location,
    @Description("Its own price, in the currency's minor unit. It is public.") @Nullable
        Integer priceCents,
    @Description("The currency of its price and cost. The default is the book's.") @Nullable
        String currency,
    @Description("What it cost. Only editors see it.") @Nullable Integer costCents,
    @Description("Further values, as for a book, but at most 2,000 characters in all.") @Nullable
        List<@NonNull AttributeInput> attributes,
    @Description(
            "AVAILABLE, MISSING or WITHDRAWN. It cannot be set while the copy is lent or held.")
        @Nullable
        CopyStatus status,
    @Id
        @Description("The book to move it to. It cannot be moved while it is lent or held.")
        @Nullable
        String bookId) {

  CopyInput values() {
    return new CopyInput(barcode, condition, location, priceCents, currency, costCents, attributes);
  }
}
