package colophon.stock.ledger;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("One movement in a connection.")
public record StockMovementEdge(
    @NonNull @Description("The movement.") StockMovement node,
    @NonNull
        @Description(
            "The position of the movement in the list. Pass it as `after` to continue from there.")
        String cursor) {}
