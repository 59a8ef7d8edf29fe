package colophon.accounts.users;

import org.eclipse.microprofile.graphql.Description;

@Description(
    "The role of an account, which decides what it may do. Each role includes the "
        + "permissions of the roles listed before it.")
public enum Role {
  @Description("Can write reviews.")
  READER,
  @Description("Can also sell, reserve and lend, and sees borrowers. Cannot see costs.")
  CLERK,
  @Description("Can also edit the catalogue.")
  EDITOR,
  @Description("Can also manage accounts.")
  ADMIN;

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  public Role atMost(Role limit) {
    return includes(limit) ? limit : this;
  }
}
