package colophon.reviews;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one user's reviews of many books at once. */
@Singleton
public class ReviewTable {
  /** A review to add, whose values have already been validated by {@link Review}'s rules. */
  public record Given(long bookId, int quarters, @Nullable String comment, boolean spoiler) {}

  private final Database database;

  ReviewTable(Database database) {
    this.database = database;
  }

  /**
   * Leaves a review that the user already has as it is, and returns how many were added. The caller
   * holds the books' row locks.
   */
  public int addMissing(long userId, long importJobId, List<Given> reviews) {
    return database.execute(
        Sql.of(
            """
            insert into review (user_id, import_job_id, book_id, quarters, comment, spoiler)
            select ?, ?, * from unnest(?, ?, ?, cast(? as boolean[]))
            on conflict (user_id, book_id) do nothing
            """,
            userId,
            importJobId,
            Sql.ids(reviews.stream().map(Given::bookId).toList()),
            Sql.ids(reviews.stream().map(review -> (long) review.quarters()).toList()),
            Sql.texts(reviews.stream().map(Given::comment).toList()),
            Sql.texts(reviews.stream().map(review -> String.valueOf(review.spoiler())).toList())));
  }

  /** A query for the books that still have an unedited review from this import. */
  public static Sql booksReviewedBy(long importJobId) {
    return Sql.of("select book_id from review where import_job_id = ?", importJobId);
  }

  /** Deletes the import's unedited reviews of these locked books, and returns their number. */
  public int removeImported(long importJobId, List<Long> bookIds) {
    return database.execute(
        Sql.of(
            "delete from review where import_job_id = ? and book_id = any(?)",
            importJobId,
            Sql.ids(bookIds)));
  }

  /** How many reviews {@link #removeImported} would delete. */
  public int countImported(long importJobId, List<Long> bookIds) {
    return database
        .longs(Sql.of("? and book_id = any(?)", booksReviewedBy(importJobId), Sql.ids(bookIds)))
        .size();
  }

  /** How many of these books the user has reviewed. */
  public int countOf(long userId, List<Long> bookIds) {
    return database
        .rows(
            Sql.of(
                "select count(*) from review where user_id = ? and book_id = any(?)",
                userId,
                Sql.ids(bookIds)),
            row -> row.getInt(1))
        .get(0);
  }
}
