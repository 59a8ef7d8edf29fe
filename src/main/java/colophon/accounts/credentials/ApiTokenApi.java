package colophon.accounts.credentials;

import static java.util.Objects.requireNonNullElse;

import colophon.accounts.users.Caller;
import colophon.accounts.users.Grant;
import colophon.accounts.users.OwnerOnly;
import colophon.accounts.users.Role;
import colophon.accounts.users.User;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.nodes.NodeEntity;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.unions.SessionResult;
import colophon.platform.callers.Roles;
import colophon.platform.errors.ClientException;
import colophon.platform.text.Text;
import jakarta.annotation.security.RolesAllowed;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class ApiTokenApi {
  private static final int MAX_TOKENS = 100;

  private final Tokens tokens;
  private final TokenLookup lookup;
  private final Caller caller;

  ApiTokenApi(Tokens tokens, TokenLookup lookup, Caller caller) {
    this.tokens = tokens;
    this.lookup = lookup;
    this.caller = caller;
  }

  @Mutation
  @RolesAllowed(Roles.READER)
  @TransactionalMutation
  @NonNull
  @Description(
      "Creates an API token for a program. If the request is itself authenticated with "
          + "an API token, the new token cannot have a higher role than that token, and stops"
          + " working when that token expires or is revoked. Requires the READER role.")
  public SessionResult createApiToken(
      @NonNull @Description("A label that says what the token is used for.") String label,
      @Description("The role of the token. It defaults to the caller's role and cannot be higher.")
          @Nullable Role role,
      @Description(
              "When the token expires. By default it never expires, unless it is created with "
                  + "an API token, whose expiry time it then inherits.")
          @Nullable Instant expiresAt) {
    Grant grant = caller.grant();
    Instant latestExpiry = grant.apiToken() ? grant.expiresAt() : null;
    User owner =
        User.<User>findByIdOptional(grant.userId(), LockModeType.PESSIMISTIC_WRITE)
            .orElseThrow(() -> ClientException.refused(true, "an account"));

    InputValidator validator = InputValidator.whole();
    validator.check("label", () -> checkedLabel(label));
    if (role != null && !grant.role().includes(role)) {
      validator.violation(
          "role", "must not be higher than your own role, which is " + grant.role());
    }
    if (expiresAt != null && !expiresAt.isAfter(Instant.now())) {
      validator.violation("expiresAt", "must be in the future");
    } else if (expiresAt != null && latestExpiry != null && expiresAt.isAfter(latestExpiry)) {
      validator.violation(
          "expiresAt", "must not be after " + latestExpiry + ", when the token in use expires");
    }
    validator.rejectIfInvalid();
    if (tokens.countUnexpiredApiTokens(owner.id) >= MAX_TOKENS) {
      return new Conflict(
          "An account can have at most " + MAX_TOKENS + " API tokens. Revoke one first.",
          null,
          null);
    }
    return tokens.issueApiToken(
        owner,
        checkedLabel(label),
        requireNonNullElse(role, grant.role()),
        expiresAt == null ? latestExpiry : expiresAt,
        grant);
  }

  @Mutation
  @RolesAllowed(Roles.READER)
  @Description(
      "Revokes an API token and all tokens that were created with it. Returns false if "
          + "the token does not exist. Requires being the token's owner or having the ADMIN "
          + "role.")
  public boolean revokeApiToken(
      @Id @NonNull @Description("The id of the token, as listed in `User.apiTokens`.") String id) {
    Optional<Long> owner = tokens.ownerOfApiToken(Ids.parse(id));
    owner.ifPresent(ownerId -> caller.requireOwner(() -> ownerId, Roles.ADMIN));
    return owner.isPresent() && tokens.revoke(Ids.parse(id));
  }

  @OwnerOnly(or = Roles.ADMIN)
  @io.smallrye.graphql.api.Nullable
  @Description(
      "The user's API tokens that have not expired. Requires being this user or having "
          + "the ADMIN role.")
  public List<List<@NonNull ApiToken>> apiTokens(@Source List<User> users) {
    return lookup.apiTokensOf(NodeEntity.ids(users));
  }

  private static String checkedLabel(String label) {
    return Text.requiredLine(label, 100);
  }
}
