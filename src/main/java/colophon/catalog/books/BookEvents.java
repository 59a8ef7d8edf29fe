package colophon.catalog.books;

import colophon.platform.events.EventLog;
import colophon.platform.events.Feeds;
import colophon.platform.sql.Projected;
import io.smallrye.graphql.api.Subscription;
import io.smallrye.mutiny.Multi;
import java.util.Optional;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class BookEvents {
  private final Feeds feeds;
  private final EventLog log;
  private final Books books;

  BookEvents(Feeds feeds, EventLog log, Books books) {
    this.feeds = feeds;
    this.log = log;
    this.books = books;
  }

  @Subscription
  @Description(
      "Reports every book that is added, changed or deleted, whether by a mutation, a merge or an"
          + " import. Renaming an author counts as a change of their books, but adding a review"
          + " does not count as a change of its book.")
  public Multi<BookEvent> bookChanged(
      @Description(
              "The cursor of the last event that you handled. By default, the subscription starts"
                  + " with the next new event.")
          @Nullable String after) {
    return feeds.stream(
        () ->
            log.follow(
                "book",
                after,
                event ->
                    Optional.of(new BookEvent(event.cursor(), event.kind(), event.subjectId()))));
  }

  @Description("The book as it is now. Null once it is deleted or merged into another.")
  @Projected
  public @Nullable Book book(@Source BookEvent event) {
    Book book = books.find(event.bookId().toString());
    return book != null && book.id.equals(event.bookId()) ? book : null;
  }
}
