package colophon.reviews;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("One review in a connection.")
public record ReviewEdge(
    @NonNull @Description("The review.") Review node,
    @NonNull @Description("Its place, for `after` and `before`.") String cursor) {}
