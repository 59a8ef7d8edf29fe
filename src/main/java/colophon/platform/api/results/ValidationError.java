package colophon.platform.api.results;

import colophon.platform.api.results.unions.AuthorResult;
import colophon.platform.api.results.unions.BookResult;
import colophon.platform.api.results.unions.BorrowerResult;
import colophon.platform.api.results.unions.BulkEditResult;
import colophon.platform.api.results.unions.CopyResult;
import colophon.platform.api.results.unions.IsbnLookupResult;
import colophon.platform.api.results.unions.LibraryEntryResult;
import colophon.platform.api.results.unions.LoanResult;
import colophon.platform.api.results.unions.ReservationResult;
import colophon.platform.api.results.unions.ReviewResult;
import colophon.platform.api.results.unions.SessionResult;
import colophon.platform.api.results.unions.StockResult;
import colophon.platform.api.results.unions.UserResult;
import colophon.platform.api.results.unions.WorkResult;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("The input failed validation. Nothing was stored.")
public record ValidationError(
    @NonNull @Description("The message of the first violation.") String message,
    @NonNull @Description("The field of the first violation.") String field,
    @NonNull @Description("All the violations that were found.")
        List<@NonNull Violation> violations)
    implements UserError,
        WorkResult,
        BulkEditResult,
        LibraryEntryResult,
        IsbnLookupResult,
        StockResult,
        CopyResult,
        BorrowerResult,
        LoanResult,
        ReservationResult,
        BookResult,
        AuthorResult,
        ReviewResult,
        UserResult,
        SessionResult {

  public static ValidationError of(List<Violation> violations) {
    return new ValidationError(
        violations.get(0).message(), violations.get(0).field(), List.copyOf(violations));
  }

  public static ValidationError of(String field, String message) {
    return of(List.of(new Violation(field, message)));
  }
}
