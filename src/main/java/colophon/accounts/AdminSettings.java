package colophon.accounts;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

@ConfigMapping(prefix = "colophon.admin")
public interface AdminSettings {
  /** The first admin's address. */
  @WithDefault("admin@localhost")
  String email();

  /** The first admin's password. Without it, a random one is printed once. */
  Optional<String> password();

  /**
   * The way back in: at start, makes the account with this address an active admin with this
   * password.
   */
  @WithDefault("false")
  boolean reset();
}
