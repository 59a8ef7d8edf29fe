package colophon.history;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Ignore;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Entity
@Description("A book in the trash.")
public class DeletedBook extends PanacheEntityBase {

  @jakarta.persistence.Id
  @Id
  @NonNull
  @Description("The book's id. Pass it to `restoreBook`.")
  public Long id;

  @NonNull
  @Description("The book's title.")
  public String title;

  @Description("The book's ISBN.")
  public @Nullable String isbn;

  @NonNull
  @Description("When the book was deleted.")
  public Instant deletedAt;

  @Ignore public @Nullable Long userId;
  @Ignore public int version;
  @Ignore public Instant createdAt;

  /** It can be large, and only restoring the book needs it. */
  @Ignore
  @Basic(fetch = FetchType.LAZY)
  public List<String> snapshot;
}
