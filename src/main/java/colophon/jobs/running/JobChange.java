package colophon.jobs.running;

import colophon.catalog.fields.FieldChange;
import colophon.platform.events.ChangeKind;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Ignore;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Description("What a job does to one book, or in a dry run would do.")
public record JobChange(
    @Description("The first line of the file that changes the book. Null for a job without a file.")
        @Nullable Integer line,
    @NonNull @Description("Whether the book is added, changed or deleted.") ChangeKind kind,
    @NonNull @Description("The book's title after the change, or the last one that it had.")
        String title,
    @NonNull
        @Description(
            "The fields that change. For an added or deleted book, these are all that it has.")
        List<@NonNull FieldChange> changes,
    @Ignore long bookId) {}
