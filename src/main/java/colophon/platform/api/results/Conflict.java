package colophon.platform.api.results;

import colophon.platform.api.results.unions.AuthorResult;
import colophon.platform.api.results.unions.BookResult;
import colophon.platform.api.results.unions.BorrowerResult;
import colophon.platform.api.results.unions.CopyResult;
import colophon.platform.api.results.unions.ImportJobResult;
import colophon.platform.api.results.unions.LoanResult;
import colophon.platform.api.results.unions.ReservationResult;
import colophon.platform.api.results.unions.ReviewResult;
import colophon.platform.api.results.unions.SessionResult;
import colophon.platform.api.results.unions.StockResult;
import colophon.platform.api.results.unions.UserResult;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Description("The change conflicts with stored data. Nothing was stored.")
public record Conflict(
    @NonNull @Description("A message that explains the conflict.") String message,
    @Id
        @Description(
            "The id of the existing object, if the change would have created a duplicate of it, or"
                + " named a book that was merged into it.")
        @Nullable Long existingId,
    @Description("The current version of the object, if the change was based on an earlier one.")
        @Nullable Integer currentVersion,
    @NonNull
        @Description(
            "The values that this change and another have both altered, as `BookPatch` names them."
                + " An item of a list is named like `attributes.Shelf`. It is empty for any other"
                + " conflict.")
        List<@NonNull String> fields)
    implements UserError,
        StockResult,
        CopyResult,
        BorrowerResult,
        LoanResult,
        ReservationResult,
        ImportJobResult,
        BookResult,
        AuthorResult,
        ReviewResult,
        UserResult,
        SessionResult {

  public Conflict(String message, @Nullable Long existingId, @Nullable Integer currentVersion) {
    this(message, existingId, currentVersion, List.of());
  }

  /** For a conflict that needs only its message. */
  public static Conflict of(String message) {
    return new Conflict(message, null, null);
  }

  /** Rejects the change if the caller expects another version than the current one. */
  public static void checkVersion(@Nullable Integer expected, int current) {
    if (expected != null && expected != current) {
      throw new Rejection(
          new Conflict(
              "Expected version "
                  + expected
                  + ", but the current version is "
                  + current
                  + ". Fetch the object again, then retry the change.",
              null,
              current));
    }
  }
}
