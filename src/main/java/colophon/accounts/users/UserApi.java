package colophon.accounts.users;

import colophon.platform.api.paging.Page;
import colophon.platform.callers.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.json.JsonValue;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class UserApi {
  private final Users users;
  private final Caller caller;

  UserApi(Users users, Caller caller) {
    this.users = users;
    this.caller = caller;
  }

  @Query
  @Description("The caller's own account, or null if the request has no token.")
  public @Nullable User currentUser() {
    return User.findById(caller.userId());
  }

  @Query
  @Description("The user with the given id, or null if there is none that the caller may see.")
  public @Nullable User user(@Id @NonNull @Description("The user's id.") String id) {
    return users.find(id);
  }

  @Query
  @RolesAllowed(Roles.ADMIN)
  @io.smallrye.graphql.api.Nullable
  @Description("A page of users, ordered by id. Requires the ADMIN role.")
  public List<@NonNull User> users(
      @Description(
              "Returns only users whose name or email address contains this text, ignoring case"
                  + " and accents.")
          @Nullable String name,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return users.named(name).page(Page.of(limit, offset));
  }

  @OwnerOnly(or = Roles.ADMIN)
  @Description(
      "The email address that the user logs in with. Requires being this user or having"
          + " the ADMIN role.")
  public @Nullable String email(@Source User user) {
    return user.email;
  }

  @OwnerOnly(or = Roles.ADMIN)
  @Description("The role of the account. Requires being this user or having the ADMIN role.")
  public Role role(@Source User user) {
    return user.role;
  }

  @OwnerOnly(or = Roles.ADMIN)
  @Name("isActive")
  @Description(
      "Whether the account can be used. Requires being this user or having the ADMIN " + "role.")
  public Boolean isActive(@Source User user) {
    return user.active;
  }

  @OwnerOnly(or = Roles.ADMIN)
  @Description(
      "A JSON object in which clients can store any settings for the user. Requires "
          + "being this user or having the ADMIN role.")
  public @Nullable JsonValue preferences(@Source User user) {
    return Preferences.read(user.preferences);
  }

  @RolesAllowed(Roles.ADMIN)
  @Description("Notes that admins keep about the account. Requires the ADMIN role.")
  public @Nullable String adminNotes(@Source User user) {
    return user.adminNotes;
  }
}
