package colophon.reviews;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Input;
import org.jspecify.annotations.Nullable;

@Input("ReviewInput")
@Description("A new review.")
public record ReviewInput(
    @Description("From 0.25 to 5, in quarter stars.") double rating,
    @Description("Plain text, at most 20,000 characters.") @Nullable String comment) {}
