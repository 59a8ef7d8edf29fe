package colophon.stock.adjusting;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Input("StockChange")
@Description("Some of a book's stock, or one of its copies, that comes in or goes out.")
public record StockChange(
    @Id @NonNull @Description("The book.") String bookId,
    @Description("How many to add. It is negative for a sale. For a copy, it is 1 or -1.")
        int delta,
    @Id
        @Description(
            "The copy. One that goes becomes SOLD by a sale, MISSING by a count, and otherwise"
                + " WITHDRAWN.")
        @Nullable String copyId,
    @Description(
            "For a sale or a return, the price of one. The default is the present price of the"
                + " copy, or else of the book.")
        @Nullable Integer unitPriceCents) {}
