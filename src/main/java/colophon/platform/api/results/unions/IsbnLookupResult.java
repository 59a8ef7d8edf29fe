package colophon.platform.api.results.unions;

import io.smallrye.graphql.api.Union;
import org.eclipse.microprofile.graphql.Description;

@Union
@Description(
    "What another service knows about an ISBN, or an error that explains why there is no answer.")
public interface IsbnLookupResult {}
