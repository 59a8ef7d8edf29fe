package colophon.platform.api.results;

import colophon.platform.api.results.unions.AuthorResult;
import colophon.platform.api.results.unions.BookResult;
import colophon.platform.api.results.unions.BorrowerResult;
import colophon.platform.api.results.unions.CopyResult;
import colophon.platform.api.results.unions.ImportJobResult;
import colophon.platform.api.results.unions.IsbnLookupResult;
import colophon.platform.api.results.unions.LibraryEntryResult;
import colophon.platform.api.results.unions.LoanResult;
import colophon.platform.api.results.unions.ReservationResult;
import colophon.platform.api.results.unions.ReviewResult;
import colophon.platform.api.results.unions.StockResult;
import colophon.platform.api.results.unions.UserResult;
import colophon.platform.api.results.unions.WorkResult;
import colophon.platform.text.Text;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("No object has the requested id or ISBN.")
public record NotFound(
    @NonNull @Description("A message that says what was not found.") String message,
    @NonNull @Description("The id or ISBN, as it was given.") String requestedId)
    implements UserError,
        WorkResult,
        LibraryEntryResult,
        IsbnLookupResult,
        StockResult,
        CopyResult,
        BorrowerResult,
        LoanResult,
        ReservationResult,
        ImportJobResult,
        BookResult,
        AuthorResult,
        ReviewResult,
        UserResult {

  public static NotFound of(String kind, String id) {
    return new NotFound("There is no " + kind + " with the id " + Text.truncate(id, 40) + ".", id);
  }
}
