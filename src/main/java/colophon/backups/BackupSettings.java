package colophon.backups;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.util.Optional;

@ConfigMapping(prefix = "colophon.backup")
interface BackupSettings {
  /** The folder for daily backups. Without it, none are written. */
  Optional<Path> dir();

  /** The time of day at which a backup is due, in the server's time zone. */
  @WithDefault("03:00")
  String time();

  /** How many backups stay in the folder. */
  @WithDefault("7")
  int keep();
}
