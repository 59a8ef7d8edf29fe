package colophon.works;

import colophon.catalog.books.Book;
import colophon.platform.api.paging.Page;
import colophon.platform.sql.Projected;
import colophon.platform.sql.Reads;
import colophon.reviews.Review;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class WorkApi {

  private final Works works;

  WorkApi(Works works) {
    this.works = works;
  }

  @Description(
      "The work that the book is an edition of. Null unless it is linked with another book.")
  @Reads
  public List<@Nullable Work> work(@Source List<Book> books) {
    return works.ofBooks(Book.ids(books));
  }

  @NonNull
  @Description("A page of its books, starting with the one that was published last.")
  @Projected
  public List<List<@NonNull Book>> editions(
      @Source List<Work> parents,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return works.editions().pages(parents, Page.of(limit, offset));
  }

  @NonNull
  @Description("How many books it has.")
  public List<Integer> editionCount(@Source List<Work> parents) {
    return works.editions().counts(parents);
  }

  @NonNull
  @Description(
      "A page of the reviews of all its editions, newest first. If a reader has reviewed several"
          + " editions, only their newest review counts.")
  @Projected
  public List<List<@NonNull Review>> reviews(
      @Source List<Work> parents,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return works.reviews().pages(parents, Page.of(limit, offset));
  }

  @NonNull
  @Description("How many `reviews` it has.")
  public List<Integer> reviewCount(@Source List<Work> parents) {
    return works.reviews().counts(parents);
  }

  @Description("The mean rating of its `reviews`, to two decimals. Null without reviews.")
  public List<@Nullable Double> averageRating(@Source List<Work> parents) {
    return works.averageRatings(parents);
  }
}
