package colophon.platform.api.results.unions;

import io.smallrye.graphql.api.Union;
import org.eclipse.microprofile.graphql.Description;

@Union
@Description("A work, or an error that explains why the operation failed.")
public interface WorkResult {}
