package colophon.platform.api.results.unions;

import io.smallrye.graphql.api.Union;
import org.eclipse.microprofile.graphql.Description;

@Union
@Description("A loan, or the reason why there is none or nothing was changed.")
public interface LoanResult {}
