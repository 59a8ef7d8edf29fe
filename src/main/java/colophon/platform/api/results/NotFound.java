package colophon.platform.api.results;

import colophon.platform.text.Text;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;

@Description("No object has the requested id or ISBN.")
public record NotFound(
    @NonNull @Description("A message that says what was not found.") String message,
    @NonNull @Description("The id or ISBN, as it was given.") String requestedId)
    implements UserError,
        LibraryEntryResult,
        IsbnLookupResult,
        StockResult,
        CopyResult,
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
