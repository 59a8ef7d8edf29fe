package colophon.reviews;

import static java.util.Objects.requireNonNullElse;

import colophon.accounts.users.Caller;
import colophon.accounts.users.User;
import colophon.accounts.users.Users;
import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.merging.MergePreview;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.paging.Page;
import colophon.platform.api.paging.Window;
import colophon.platform.sql.Projected;
import colophon.platform.sql.Reads;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class ReviewApi {
  private final Reviews reviews;
  private final Books books;
  private final Users users;
  private final Caller caller;

  ReviewApi(Reviews reviews, Books books, Users users, Caller caller) {
    this.caller = caller;
    this.reviews = reviews;
    this.books = books;
    this.users = users;
  }

  @Query
  @Description(
      "The book with the best average rating, or null if no book has a review. Each "
          + "average includes five extra ratings of three stars, so that a single high rating"
          + " does not outrank many good ones.")
  public @Nullable Book featuredBook() {
    return reviews.bestRatedBook().orElse(null);
  }

  @Name("reviews")
  @NonNull
  @Description("A page of the book's reviews, newest first.")
  @Projected
  @Reads
  public List<List<@NonNull Review>> reviewsOfBooks(
      @Source List<Book> books,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return reviews.ofBooks().pages(books, Page.of(limit, offset));
  }

  @NonNull
  @Description("The book's reviews with cursor pagination, newest first.")
  @Projected
  @Reads
  public List<ReviewConnection> reviewsConnection(
      @Source List<Book> books,
      @Description(Window.FIRST) @Nullable Integer first,
      @Description(Window.AFTER) @Nullable String after,
      @Description(Window.LAST) @Nullable Integer last,
      @Description(Window.BEFORE) @Nullable String before) {
    return reviews.ofBooks().slices(books, Window.of(first, after, last, before)).stream()
        .map(ReviewConnection::new)
        .toList();
  }

  @Description(
      "The caller's review of the book. Null if they have none, or if the request has no token.")
  @Projected
  @Reads
  public List<@Nullable Review> myReview(@Source List<Book> books) {
    return reviews.writtenBy(caller.userId(), Book.ids(books));
  }

  @Name("reviews")
  @NonNull
  @Description("A page of the user's reviews, newest first.")
  @Projected
  @Reads
  public List<List<@NonNull Review>> reviewsOfUsers(
      @Source List<User> users,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return reviews.ofUsers().pages(users, Page.of(limit, offset));
  }

  @NonNull
  @Description("The book that the review is about.")
  @Projected
  @Reads("bookId")
  public List<@Nullable Book> book(@Source List<Review> reviews) {
    return books.findAll(reviews.stream().map(review -> review.bookId).toList());
  }

  @Description("The user who wrote the review, or null if their account has been deleted.")
  @Projected
  @Reads("userId")
  public List<@Nullable User> user(@Source List<Review> reviews) {
    return users.findAll(
        reviews.stream().map(review -> requireNonNullElse(review.userId, Ids.UNKNOWN)).toList());
  }

  @Description(
      "How many users have reviewed both books. The merge sets the older review of each aside.")
  public int reviewsSetAside(@Source MergePreview merge) {
    return (int)
        Review.count(
            "bookId = ?1 and userId in (select userId from Review where bookId = ?2)",
            merge.survivor().id,
            merge.duplicate().id);
  }
}
