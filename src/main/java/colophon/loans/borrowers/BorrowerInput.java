package colophon.loans.borrowers;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Input("BorrowerInput")
@Description("A new borrower.")
public record BorrowerInput(
    @NonNull @Description("Their name, at most 200 characters.") String name,
    @Description(
            "The text on their card, at most 64 characters. Without one, a number is generated.")
        @Nullable String card,
    @Description("Their group, at most 200 characters.") @Nullable String group,
    @Description("How to reach them, at most 200 characters.") @Nullable String contact) {}
