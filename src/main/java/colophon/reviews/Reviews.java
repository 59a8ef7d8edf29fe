package colophon.reviews;

import colophon.accounts.users.Publications;
import colophon.catalog.books.Book;
import colophon.platform.api.nodes.NodeFinder;
import colophon.platform.api.paging.Listing;
import colophon.platform.api.paging.SortOrder;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds and lists reviews. */
@Singleton
public class Reviews implements NodeFinder<Review>, Publications {
  private static final SortOrder NEWEST_FIRST =
      SortOrder.byNumber("review", "review.id").reversed();

  private final Database database;

  Reviews(Database database) {
    this.database = database;
  }

  @Override
  public List<@Nullable Review> findAll(List<Long> ids) {
    return Batches.byId(database, Review.class, "review", ids, Batches.WANTED_ID);
  }

  @Override
  public Sql existBy(Sql userId) {
    return Sql.of("exists (select from review where user_id = ?)", userId);
  }

  /** One result for each book, which is null if the user has not reviewed it. */
  public List<@Nullable Review> writtenBy(long userId, List<Long> bookIds) {
    return Batches.byId(
        database,
        Review.class,
        "review",
        bookIds,
        Sql.of(
            "(select id from review where user_id = ? and book_id = ?)",
            userId,
            Batches.WANTED_ID));
  }

  Listing<Review> ofBooks() {
    return new Listing<>(
        database, Review.class, "review", Sql.of("book_id = parent.id"), NEWEST_FIRST);
  }

  Listing<Review> ofUsers() {
    return new Listing<>(
        database, Review.class, "review", Sql.of("user_id = parent.id"), NEWEST_FIRST);
  }

  /**
   * Uses SQL because the sort expression must be exactly that of the index {@code book_by_acclaim}.
   */
  Optional<Book> bestRatedBook() {
    return database
        .entities(
            Book.class,
            Sql.of(
                """
                select * from book where review_count > 0
                order by (review_quarters + 60.0) / (review_count + 5) desc, id limit 1
                """))
        .stream()
        .findFirst();
  }
}
