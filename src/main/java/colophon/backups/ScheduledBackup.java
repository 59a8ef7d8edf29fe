package colophon.backups;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One attempt at a daily backup. It has either a file or a failure. */
@Entity
public class ScheduledBackup extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  String databaseId;
  Instant startedAt;
  @Nullable String fileName;
  @Nullable Long bytes;
  @Nullable String sha256;
  @Nullable String failure;
}
