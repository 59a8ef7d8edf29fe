package colophon.jobs.running;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("How often a job changes one field.")
public record FieldCount(
    @NonNull @Description("The field, as `BookPatch` names it.") String field,
    @Description("The number of known books in which it changes.") int count) {}
