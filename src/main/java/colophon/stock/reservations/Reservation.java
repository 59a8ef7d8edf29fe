package colophon.stock.reservations;

import colophon.platform.api.nodes.Node;
import colophon.platform.api.nodes.NodeEntity;
import colophon.platform.api.results.unions.ReservationResult;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Entity
@Description(
    "Stock and copies that are held for one basket. Only clerks can see it. It is forgotten 90 days"
        + " after its time.")
public class Reservation extends NodeEntity implements Node, ReservationResult {
  @NonNull
  @Description("When it ends by itself, by the database's clock.")
  public Instant expiresAt;

  /** Never EXPIRED. {@link Reservations#statusOf} tells that. */
  @Enumerated(EnumType.STRING)
  ReservationStatus state = ReservationStatus.HELD;

  /** What its confirmation has answered, as JSON. */
  @Nullable String receipt;
}
