package colophon.covers;

import colophon.platform.api.nodes.NodeEntity;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Entity
@Description("A cover was uploaded, brought back or removed.")
public class CoverChange extends NodeEntity {

  @NonNull
  @Description("When it happened.")
  public Instant at = now();

  long bookId;
  @Nullable Long userId;
  @Nullable String large;
  @Nullable String small;

  /** See {@link CoversOfBooks#afterMerge}. */
  @Nullable Long copyOf;

  @Description("The cover that the book got. Null if it was removed.")
  public @Nullable Cover getCover() {
    return large == null || small == null ? null : Cover.ofImages(large, small);
  }

  /** Whether it gives a book these two images. */
  boolean shows(@Nullable String otherLarge, @Nullable String otherSmall) {
    return Objects.equals(large, otherLarge) && Objects.equals(small, otherSmall);
  }

  static Optional<CoverChange> lastOf(long bookId) {
    return find("bookId = ?1 order by id desc", bookId).firstResultOptional();
  }
}
