package colophon.accounts.users;

import static java.util.Objects.requireNonNullElse;

import colophon.platform.api.nodes.Node;
import colophon.platform.api.nodes.NodeEntity;
import colophon.platform.api.results.unions.UserResult;
import colophon.platform.text.Folding;
import colophon.platform.text.Text;
import io.smallrye.graphql.api.Deprecated;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.regex.Pattern;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Ignore;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "user_account")
@Description(
    "A user account. The user's names and reviews are visible to everyone, unless the server shows"
        + " only users who have a review. Any other user is then null, except for admins and for"
        + " that user.")
public class User extends NodeEntity implements Node, UserResult, Owned {
  private static final Pattern WORD_WITH_AT_SIGN = Pattern.compile("\\S*[@＠﹫]\\S*");

  @Description("The given name.")
  public @Nullable String firstName;

  @Description("The family name.")
  public @Nullable String lastName;

  @NonNull
  @Description("When the account was created.")
  public Instant createdAt = now();

  // These fields are not public. UserApi serves some of them, after checking the caller.
  @Ignore public @Nullable String email;

  @Ignore
  @Enumerated(EnumType.STRING)
  public Role role = Role.READER;

  @Ignore public boolean active = true;
  @Ignore public @Nullable String preferences;
  @Ignore public @Nullable String adminNotes;

  @Ignore public @Nullable String oidcIssuer;
  @Ignore public @Nullable String oidcSubject;

  @SuppressWarnings("UnusedVariable") // Read by queries.
  private @Nullable String emailKey;

  @SuppressWarnings("UnusedVariable") // Read by queries.
  private String searchKey = "";

  public static @Nullable String checkedName(@Nullable String raw) {
    return Text.line(raw, 100);
  }

  /** Recomputes the derived columns. Call it after creating or editing a user. */
  public void revise() {
    emailKey = email == null ? null : Emails.key(email);
    searchKey = Folding.fold(names() + " " + requireNonNullElse(email, ""));
  }

  public boolean actsAsAdmin() {
    return active && role == Role.ADMIN;
  }

  @Override
  public Long ownerId() {
    return id;
  }

  @NonNull
  @Description("A name to show next to the user's reviews. It never contains an email address.")
  public String getDisplayName() {
    String names = Text.collapseSpaces(WORD_WITH_AT_SIGN.matcher(names()).replaceAll(""));
    return names.isEmpty() ? "User " + id : names;
  }

  @Deprecated(reason = "Use displayName.")
  @NonNull
  @Description("The same as `displayName`.")
  public String getFullName() {
    return getDisplayName();
  }

  private String names() {
    return requireNonNullElse(firstName, "") + " " + requireNonNullElse(lastName, "");
  }
}
