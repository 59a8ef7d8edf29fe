package colophon.accounts.oidc;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

@ConfigMapping(prefix = "colophon.oidc")
public interface OidcSettings {
  /** The value in a provider's role claim that makes an editor, in any case. */
  @WithDefault("editor")
  String editorRole();

  /** The value that makes an admin. */
  @WithDefault("admin")
  String adminRole();

  /**
   * The value that makes a clerk. It has no default, so that no group gains the role by an upgrade.
   */
  Optional<String> clerkRole();
}
