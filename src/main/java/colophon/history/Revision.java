package colophon.history;

import colophon.catalog.fields.FieldChange;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Ignore;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Description("One change of a book.")
public record Revision(
    @Description("The book's version after this change.") int version,
    @NonNull @Description("When the change was made.") Instant at,
    @Description("Why the change was made, if that is known.") @Nullable String reason,
    @NonNull
        @Description(
            "The fields that changed. For a new book, these are the fields that it was given.")
        List<@NonNull FieldChange> changes,
    @Id @Description("For a merge, the id of the duplicate. Pass it to `undoMerge`.")
        @Nullable Long mergedId,
    @NonNull
        @Description(
            "For a merge, the duplicate's values that the book did not get, each as `before`. An"
                + " amount comes with its currency.")
        List<@NonNull FieldChange> leftBehind,
    @Ignore long userId,
    @Ignore long importJobId) {}
