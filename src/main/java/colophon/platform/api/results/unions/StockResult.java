package colophon.platform.api.results.unions;

import io.smallrye.graphql.api.Union;
import org.eclipse.microprofile.graphql.Description;

@Union
@Description("The new stock levels, or the reason why nothing was changed.")
public interface StockResult {}
