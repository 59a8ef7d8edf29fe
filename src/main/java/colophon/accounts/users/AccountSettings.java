package colophon.accounts.users;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

@ConfigMapping(prefix = "colophon.accounts")
public interface AccountSettings {
  /** Not a boolean, because a misspelt value must not leave the names open. */
  enum Visible {
    ALL,
    REVIEWERS
  }

  /** Whose accounts others can see. Admins see all, and everyone sees their own. */
  @WithDefault("all")
  Visible visible();

  /**
   * Whether anyone may register an account with the READER role. By default they may, unless the
   * catalogue is private.
   */
  Optional<Boolean> registration();

  /** How long a token from {@code login} lasts. */
  @WithDefault("14d")
  Duration sessionLifetime();

  /** bcrypt's work factor: each step doubles the time that a password check takes. */
  @WithDefault("11")
  int bcryptCost();
}
