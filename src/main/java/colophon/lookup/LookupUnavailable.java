package colophon.lookup;

import colophon.platform.api.results.UserError;
import colophon.platform.api.results.unions.IsbnLookupResult;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("The lookup gave no answer, so it is not known whether the ISBN exists.")
public record LookupUnavailable(
    @NonNull @Description("A message that says why.") String message,
    @Description(
            "Whether lookups are switched off on this server, so that trying again will not help.")
        boolean switchedOff)
    implements UserError, IsbnLookupResult {}
