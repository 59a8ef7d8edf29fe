package colophon.platform.api.mutations;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;

/** The result of a mutation that had an idempotency key, kept so that a repeat can return it. */
@Entity
public class Receipt extends PanacheEntityBase {

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  long userId;
  String idempotencyKey;
  String requestDigest;

  /** JSON. */
  String result;

  Instant createdAt = Instant.now();
}
