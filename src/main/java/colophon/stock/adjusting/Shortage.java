package colophon.stock.adjusting;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.NonNull;

@Description("A book of which too little is available.")
public record Shortage(
    @Id @NonNull @Description("The book.") Long bookId,
    @Description("How much of its stock can be taken. It is 0 for a copy that is not available.")
        int available) {}
