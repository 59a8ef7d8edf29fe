package colophon.loans.borrowers;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Name;
import org.jspecify.annotations.Nullable;

@Input("BorrowerPatch")
@Description(
    "Changes to a borrower. A field that is left out stays as it is, and null clears the group or"
        + " the contact.")
public record BorrowerPatch(
    @Description("Their name.") @Nullable String name,
    @Description("The text on their card.") @Nullable String card,
    @Description("Their group.") @Nullable String group,
    @Description("How to reach them.") @Nullable String contact,
    @Name("isActive") @Description("Whether they may borrow.") @Nullable Boolean isActive) {}
