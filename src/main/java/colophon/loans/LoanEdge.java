package colophon.loans;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("One loan in a connection.")
public record LoanEdge(
    @NonNull @Description("The loan.") Loan node,
    @NonNull
        @Description(
            "The position of the loan in the list. Pass it as `after` to continue from there.")
        String cursor) {}
