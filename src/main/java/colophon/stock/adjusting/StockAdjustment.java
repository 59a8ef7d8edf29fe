package colophon.stock.adjusting;

import colophon.platform.api.results.unions.StockResult;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("The result of an adjustment that was applied.")
public record StockAdjustment(
    @NonNull
        @Description(
            "One level for each book, in the order of the changes. A repeated request returns the"
                + " levels of the first one.")
        List<@NonNull StockLevel> levels)
    implements StockResult {}
