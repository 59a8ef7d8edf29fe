package colophon.jobs;

import colophon.formats.drafts.ImportField;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("How an import reads one field.")
public record ImportFieldInfo(
    @NonNull @Description("The field.") ImportField field,
    @Description(
            "Whether the values of several columns are all used. If not, the first column with a"
                + " value is.")
        boolean addsUp) {}
