package colophon.works;

import colophon.catalog.books.Book;
import colophon.catalog.filters.BookOrder;
import colophon.platform.api.nodes.MergedIds;
import colophon.platform.api.nodes.NodeFinder;
import colophon.platform.api.paging.Listing;
import colophon.platform.api.paging.SortOrder;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.reviews.Review;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds works, and lists what belongs to them. Books in the trash do not count. */
@Singleton
class Works implements NodeFinder<Work> {

  /** The pooled reviews of the parent: each reader's newest, and all whose reader has left. */
  private static final Sql POOLED =
      Sql.of(
          """
          review.id = any(array(
            select max(pooled.id) from edition join review pooled using (book_id)
            where work_id = parent.id group by coalesce(pooled.user_id, pooled.id)))
          """);

  private final Database database;

  Works(Database database) {
    this.database = database;
  }

  /** The id of a work that has joined another finds that one. */
  @Override
  public List<@Nullable Work> findAll(List<Long> ids) {
    return withTwoEditions(ids, MergedIds.current(Batches.WANTED_ID));
  }

  List<@Nullable Work> ofBooks(List<Long> bookIds) {
    return withTwoEditions(
        bookIds, Sql.of("(select work_id from edition where book_id = ?)", Batches.WANTED_ID));
  }

  Listing<Book> editions() {
    return new Listing<>(
        database,
        Book.class,
        "book",
        Sql.of("book.id = any(array(select book_id from edition where work_id = parent.id))"),
        BookOrder.orById(BookOrder.PUBLISHED_DESC).withoutIndex());
  }

  Listing<Review> reviews() {
    return new Listing<>(
        database,
        Review.class,
        "review",
        POOLED,
        SortOrder.byNumber("review", "review.id").reversed());
  }

  List<@Nullable Double> averageRatings(List<Work> works) {
    return database
        .rows(
            Sql.of(
                "select (select round(avg(quarters) / 4, 2) from review where ?) from ? order by"
                    + " place",
                POOLED,
                Batches.table("parent", Work.ids(works))),
            row -> Optional.ofNullable(row.getBigDecimal(1)))
        .stream()
        .<@Nullable Double>map(mean -> mean.map(BigDecimal::doubleValue).orElse(null))
        .toList();
  }

  private List<@Nullable Work> withTwoEditions(List<Long> ids, Sql workId) {
    return Batches.byId(
        database,
        Work.class,
        "work",
        ids,
        Sql.of(
            "(select work_id from edition join book on book.id = book_id where work_id = ? offset 1"
                + " limit 1)",
            workId));
  }
}
