package colophon.platform.callers;

/** Role names for {@code @RolesAllowed}. A caller holds their own role and each one before it. */
public final class Roles {
  public static final String READER = "READER";
  public static final String CLERK = "CLERK";
  public static final String EDITOR = "EDITOR";
  public static final String ADMIN = "ADMIN";

  private Roles() {}
}
