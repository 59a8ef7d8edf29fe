package colophon.reviews;

import colophon.accounts.users.Caller;
import colophon.catalog.books.Books;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.Rejection;
import colophon.platform.api.results.unions.ReviewResult;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import io.smallrye.graphql.api.Context;
import jakarta.annotation.security.RolesAllowed;
import jakarta.persistence.LockModeType;
import java.util.Optional;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;

@GraphQLApi
@RolesAllowed(Roles.READER)
@TransactionalMutation
public class ReviewMutations {
  private final Database database;
  private final Books books;
  private final Caller caller;
  private final Context context;

  ReviewMutations(Database database, Books books, Caller caller, Context context) {
    this.database = database;
    this.books = books;
    this.caller = caller;
    this.context = context;
  }

  @Mutation
  @NonNull
  @Description(
      "Adds the caller's review of a book. Returns a `Conflict` if the caller has "
          + "already reviewed the book. Requires the READER role.")
  public ReviewResult addReview(
      @Id @NonNull @Description("The id of the book.") String bookId,
      @NonNull @Description("The rating and comment.") ReviewInput input) {
    Review review = new Review();
    review.apply(input.rating(), input.comment(), input.spoiler(), InputValidator.whole());
    review.userId = caller.userId();
    review.bookId = books.lock(bookId).id;
    Review earlier =
        Review.find("userId = ?1 and bookId = ?2", review.userId, review.bookId).firstResult();
    if (earlier != null) {
      return new Conflict(
          "You have already reviewed this book. Use updateReview to change your review.",
          earlier.id,
          null);
    }
    review.persist();
    return review;
  }

  @Mutation
  @NonNull
  @Description(
      "Updates the given fields of a review. Only the user who wrote the review can "
          + "update it.")
  public ReviewResult updateReview(
      @Id @NonNull @Description("The id of the review.") String id,
      @NonNull @Description("The fields to change.") ReviewPatch input) {
    Review review = lock(id).orElseThrow(() -> new Rejection(NotFound.of("review", id)));
    caller.requireOwner(review);
    review.apply(input.rating(), input.comment(), input.spoiler(), InputValidator.patch(context));
    return review;
  }

  @Mutation
  @Description(
      "Deletes a review, and returns false if it does not exist. Requires being the "
          + "user who wrote it or having the EDITOR role.")
  public boolean deleteReview(@Id @NonNull @Description("The id of the review.") String id) {
    Optional<Review> review = lock(id);
    review.ifPresent(
        found -> {
          caller.requireOwner(found, Roles.EDITOR);
          found.delete();
        });
    return review.isPresent();
  }

  /**
   * Locks the review's book and then the review. The trigger that updates the book's totals needs
   * the book's lock, and merges lock in the same order, which prevents deadlocks. SQL takes the
   * first lock without loading either entity.
   */
  private Optional<Review> lock(String id) {
    database.execute(
        Sql.of(
            """
            select from book where id = (select book_id from review where id = ?)
            for no key update
            """,
            Ids.parse(id)));
    return Review.findByIdOptional(Ids.parse(id), LockModeType.PESSIMISTIC_WRITE);
  }
}
