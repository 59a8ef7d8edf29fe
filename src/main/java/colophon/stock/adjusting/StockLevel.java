package colophon.stock.adjusting;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Ignore;

@Description("The stock of one book after an adjustment.")
public record StockLevel(
    @Ignore long bookId, @Description("The `stock` that the adjustment left.") int stock) {}
