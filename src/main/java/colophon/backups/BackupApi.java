package colophon.backups;

import colophon.platform.callers.Roles;
import jakarta.annotation.security.RolesAllowed;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Query;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class BackupApi {
  private final BackupSettings settings;
  private final BackupLog log;

  BackupApi(BackupSettings settings, BackupLog log) {
    this.settings = settings;
    this.log = log;
  }

  @Query
  @RolesAllowed(Roles.ADMIN)
  @Description("The state of the daily backups. Requires the ADMIN role.")
  public @Nullable BackupStatus backupStatus() {
    return new BackupStatus(
        settings.dir().isPresent(),
        log.lastGood().map(last -> last.startedAt).orElse(null),
        log.lastFailure().map(last -> last.failure).orElse(null));
  }
}
