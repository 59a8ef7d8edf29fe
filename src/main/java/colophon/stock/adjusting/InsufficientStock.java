package colophon.stock.adjusting;

import colophon.platform.api.results.UserError;
import colophon.platform.api.results.unions.ReservationResult;
import colophon.platform.api.results.unions.StockResult;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.NonNull;

@Description("Less is available than the request would take. Nothing was changed.")
public record InsufficientStock(
    @NonNull @Description("What is missing, for a person to read.") String message,
    @Id @NonNull @Description("The book of the first shortage.") Long bookId,
    @Description("How many of that book can be taken.") int available,
    @NonNull @Description("Every shortage.") List<@NonNull Shortage> shortages)
    implements UserError, StockResult, ReservationResult {}
