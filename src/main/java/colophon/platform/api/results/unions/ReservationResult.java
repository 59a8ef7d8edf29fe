package colophon.platform.api.results.unions;

import io.smallrye.graphql.api.Union;
import org.eclipse.microprofile.graphql.Description;

@Union
@Description("A reservation, or the reason why nothing is held.")
public interface ReservationResult {}
