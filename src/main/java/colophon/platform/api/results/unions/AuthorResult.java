package colophon.platform.api.results.unions;

import io.smallrye.graphql.api.Union;
import org.eclipse.microprofile.graphql.Description;

@Union
@Description("An author, or an error that explains why the operation failed.")
public interface AuthorResult {}
