package colophon.platform.api.results.unions;

import io.smallrye.graphql.api.Union;
import org.eclipse.microprofile.graphql.Description;

@Union
@Description("A borrower, or the reason why nothing was changed.")
public interface BorrowerResult {}
