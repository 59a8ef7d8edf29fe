package colophon.reviews;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Input;
import org.jspecify.annotations.Nullable;

@Input("ReviewPatch")
@Description("Changes to a review. An absent field stays as it is, and null clears it.")
public record ReviewPatch(
    @Description("A new rating. It cannot be cleared.") @Nullable Double rating,
    @Description("A new comment.") @Nullable String comment) {}
