package colophon.accounts;

import colophon.api.Ids;
import colophon.api.SessionResult;
import colophon.api.ValidationError;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;

@GraphQLApi
public class SessionApi {
  private final Passwords passwords;
  private final Tokens tokens;

  SessionApi(Passwords passwords, Tokens tokens) {
    this.passwords = passwords;
    this.tokens = tokens;
  }

  @Mutation
  @NonNull
  @Description("Signs in. An unknown address and a wrong password get the same `ValidationError`.")
  public SessionResult login(
      @NonNull @Description("The account's address, in any case.") String email,
      @NonNull @Description("Its password.") String password) {
    User user = User.withEmail(email).orElse(null);
    if (passwords.verify(user == null ? Ids.UNKNOWN : user.id, password).isEmpty()
        || user == null) {
      return ValidationError.of("password", "The email address or the password is wrong.");
    }
    return tokens.startSession(user);
  }
}
