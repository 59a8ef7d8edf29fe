package colophon.accounts;

import colophon.api.Node;
import colophon.api.NodeEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.util.Optional;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Ignore;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "user_account")
@Description("An account.")
public class User extends NodeEntity implements Node {
  @Ignore public @Nullable String email;

  @Ignore
  @Enumerated(EnumType.STRING)
  public Role role = Role.READER;

  @SuppressWarnings("UnusedVariable") // Read by queries and a unique index.
  private @Nullable String emailKey;

  static Optional<User> withEmail(String email) {
    return User.<User>find("emailKey", Emails.key(email)).firstResultOptional();
  }

  void changeEmail(String address) {
    email = address;
    emailKey = Emails.key(address);
  }

  @NonNull
  @Description("A name to show beside the user's reviews. It is never their email address.")
  public String getDisplayName() {
    return "User " + id;
  }
}
