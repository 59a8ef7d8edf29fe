package colophon.backups;

import java.time.Instant;
import org.eclipse.microprofile.graphql.Description;
import org.jspecify.annotations.Nullable;

@Description("The state of the daily backups. It does not know of backups that are made by hand.")
public record BackupStatus(
    @Description("Whether the node that answers has a backup folder, and so writes daily backups.")
        boolean enabled,
    @Description("When the last good backup was taken. Null if there is none.")
        @Nullable Instant lastSuccessAt,
    @Description("Why the last attempt failed. Null if it succeeded, or if there has been none.")
        @Nullable String failure) {}
