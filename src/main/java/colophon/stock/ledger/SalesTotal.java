package colophon.stock.ledger;

import java.math.BigInteger;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Ignore;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Description("The sales less the returns, of one group in one currency.")
public record SalesTotal(
    @NonNull @Description("A day such as 2026-12-24, a month such as 2026-12, or a book's title.")
        String label,
    @Ignore long bookId,
    @Description("How many were sold.") int quantity,
    @NonNull @Description("What they brought in, in the currency's minor unit.")
        BigInteger revenueCents,
    @Description("The currency. Null for the sales that had no price.")
        @Nullable String currency) {}
