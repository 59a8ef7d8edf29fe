package colophon.catalog.merging;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;

/** A merge that can still be undone. The values are stored as {@link BookSnapshot}s. */
@Entity
public class BookMerge extends PanacheEntityBase {

  @Id Long duplicateId;

  long survivorId;

  /** The version that the merge gave the survivor, which orders its merges. */
  int survivorVersion;

  Instant mergedAt = Instant.now();
  int duplicateVersion;
  Instant duplicateCreatedAt;

  /** The books that had been merged into the duplicate. */
  List<Long> earlierIds;

  List<String> duplicate;
  List<String> survivorBefore;
  List<String> survivorAfter;

  /** The duplicates of the merges into the same survivor that came after this one, oldest first. */
  List<Long> laterDuplicateIds() {
    return getEntityManager()
        .createQuery(
            "select duplicateId from BookMerge where survivorId = ?1 and survivorVersion > ?2 order"
                + " by survivorVersion",
            Long.class)
        .setParameter(1, survivorId)
        .setParameter(2, survivorVersion)
        .getResultList();
  }
}
