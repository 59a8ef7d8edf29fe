package colophon.catalog.books;

import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("A page of the events of books.")
public record BookChanges(
    @NonNull @Description("The events, oldest first.") List<@NonNull BookEvent> events,
    @NonNull
        @Description(
            "Pass it as `after` to get the events that follow, also if there are none yet.")
        String cursor,
    @Description("Whether further events are already waiting.") boolean hasMore) {}
