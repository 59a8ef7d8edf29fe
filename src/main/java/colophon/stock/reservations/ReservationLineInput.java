package colophon.stock.reservations;

import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Input("ReservationLineInput")
@Description("What to hold.")
public record ReservationLineInput(
    @Id @NonNull @Description("The book.") String bookId,
    @Id @Description("One of its copies. Without it, the line holds some of the book's `stock`.")
        @Nullable String copyId,
    @DefaultValue("1") @Description("How many. For a copy, it is 1.") Integer quantity) {}
