package colophon.accounts.credentials;

import colophon.accounts.users.User;
import colophon.platform.api.results.unions.SessionResult;
import colophon.platform.callers.SignsIn;
import java.time.Instant;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Description("A newly issued session token or API token.")
public record Session(
    @NonNull
        @Description(
            "The secret to send in the header `Authorization: Bearer <token>`. It cannot be "
                + "retrieved again.")
        String token,
    @Description("When the token expires, or null if it never expires.")
        @Nullable Instant expiresAt,
    @NonNull @Description("The user that the token belongs to.") User user)
    implements SessionResult, SignsIn.IssuedToken {
  /** Keeps the secret out of any log. */
  @Override
  public String toString() {
    return "Session of user " + user.id;
  }
}
