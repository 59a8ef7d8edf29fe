package colophon.accounts;

import colophon.accounts.credentials.Tokens;
import colophon.accounts.users.Caller;
import colophon.accounts.users.Role;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.results.unions.SessionResult;
import colophon.platform.api.results.unions.UserResult;
import colophon.platform.callers.Roles;
import colophon.platform.callers.SignsIn;
import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;
import io.smallrye.graphql.api.Context;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;

@GraphQLApi
@TransactionalMutation
public class UserMutations {
  private static final List<String> ADMIN_FIELDS = List.of("role", "isActive", "adminNotes");

  private final UserEditor editor;
  private final Tokens tokens;
  private final Caller caller;
  private final Context context;
  private final Registration registration;

  UserMutations(
      UserEditor editor, Tokens tokens, Caller caller, Context context, Registration registration) {
    this.editor = editor;
    this.tokens = tokens;
    this.caller = caller;
    this.context = context;
    this.registration = registration;
  }

  @Mutation
  @SignsIn
  @NonNull
  @Description(
      "Creates an account with the READER role and logs in to it. The server's operator"
          + " can disable registration.")
  public SessionResult register(
      @NonNull @Description("The details of the new account.") UserInput input) {
    if (!registration.registrationOpen()) {
      throw new ClientException(
          ErrorCode.FORBIDDEN,
          "Registration is switched off on this server. Ask an admin to create an account "
              + "for you.");
    }
    return tokens.startSession(editor.add(input, Role.READER));
  }

  @Mutation
  @RolesAllowed(Roles.ADMIN)
  @NonNull
  @Description("Creates an account with any role. Requires the ADMIN role.")
  public UserResult createUser(
      @NonNull @Description("The details of the new account.") UserInput input,
      @DefaultValue("READER") @Description("The role of the new account.") Role role) {
    return editor.add(input, role);
  }

  @Mutation
  @NonNull
  @Description(
      "Updates the given fields of an account. Requires being this user or having the "
          + "ADMIN role.")
  public UserResult updateUser(
      @Id @NonNull @Description("The id of the user.") String id,
      @NonNull @Description("The fields to change.") UserPatch input) {
    caller.requireOwner(() -> Ids.parse(id), Roles.ADMIN);
    InputValidator validator = InputValidator.patch(context);
    if (!caller.has(Roles.ADMIN) && ADMIN_FIELDS.stream().anyMatch(validator::has)) {
      throw ClientException.refused(
          false, "the role ADMIN, to set any of " + String.join(", ", ADMIN_FIELDS));
    }
    return editor.update(id, input, validator);
  }

  @Mutation
  @Description(
      "Deletes an account, and returns false if it does not exist. The user's reviews "
          + "are kept, with `user` set to null. Deleting the last active admin fails with the"
          + " error code CONFLICT. Requires being this user or having the ADMIN role.")
  public boolean deleteUser(@Id @NonNull @Description("The id of the user.") String id) {
    caller.requireOwner(() -> Ids.parse(id), Roles.ADMIN);
    return editor.delete(id);
  }
}
