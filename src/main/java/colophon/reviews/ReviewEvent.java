package colophon.reviews;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Ignore;
import org.eclipse.microprofile.graphql.NonNull;

@Description("A review was added.")
public record ReviewEvent(
    @NonNull @Description("Pass it as `after` to go on from here, on any node.") String cursor,
    @Ignore long reviewId) {}
