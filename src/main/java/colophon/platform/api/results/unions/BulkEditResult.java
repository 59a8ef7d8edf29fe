package colophon.platform.api.results.unions;

import io.smallrye.graphql.api.Union;
import org.eclipse.microprofile.graphql.Description;

@Union
@Description("The job of a bulk edit, or the reason why none was started.")
public interface BulkEditResult {}
