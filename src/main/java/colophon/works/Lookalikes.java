package colophon.works;

import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Ignore;

@Description(
    "Books with the same title and first author, which may be duplicates or editions of one work.")
public record Lookalikes(@Ignore List<Long> bookIds) {}
