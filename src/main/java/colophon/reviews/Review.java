package colophon.reviews;

import colophon.accounts.users.Owned;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.nodes.Node;
import colophon.platform.api.nodes.NodeEntity;
import colophon.platform.api.results.unions.ReviewResult;
import colophon.platform.sql.Reads;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Ignore;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Entity
@Description("One user's rating of a book, with an optional comment.")
public class Review extends NodeEntity implements Node, ReviewResult, Owned {
  @Description("What the reviewer wrote, as plain text.")
  public @Nullable String comment;

  @Description("Whether the comment gives away the plot, so that a client should hide it at first.")
  public boolean spoiler;

  @NonNull
  @Description("When the review was added.")
  public Instant createdAt = now();

  @Ignore public long bookId;
  @Ignore public @Nullable Long userId;
  private int quarters;

  @SuppressWarnings("UnusedVariable") // Read by SQL.
  private @Nullable Long importJobId;

  /**
   * Validates a rating and converts it to quarter stars. Mutations and imports both use this rule.
   */
  public static int quarters(@Nullable Double rating) {
    if (rating == null || rating < 0.25 || rating > 5 || rating * 4 != Math.rint(rating * 4)) {
      throw new InvalidValueException("must be from 0.25 to 5, in steps of 0.25");
    }
    return (int) (rating * 4);
  }

  public static @Nullable String checkedComment(@Nullable String raw) {
    return Text.prose(raw, 20_000);
  }

  void apply(
      @Nullable Double rating,
      @Nullable String newComment,
      @Nullable Boolean isSpoiler,
      InputValidator validator) {
    validator.field("rating", () -> quarters = quarters(rating));
    validator.field("comment", () -> comment = checkedComment(newComment));
    validator.field("spoiler", () -> spoiler = Boolean.TRUE.equals(isSpoiler));
    validator.rejectIfInvalid();
    // An edited review is the reviewer's own work, which undoing its import must not delete.
    importJobId = null;
  }

  @Description("The rating in stars, from 0.25 to 5 in steps of 0.25.")
  @Reads("quarters")
  public double getRating() {
    return quarters / 4.0;
  }

  @Override
  public @Nullable Long ownerId() {
    return userId;
  }
}
