package colophon.platform.api.results.unions;

import io.smallrye.graphql.api.Union;
import org.eclipse.microprofile.graphql.Description;

@Union
@Description("A copy, or the reason why there is none or nothing was changed.")
public interface CopyResult {}
