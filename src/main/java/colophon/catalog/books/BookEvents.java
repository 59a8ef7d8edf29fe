package colophon.catalog.books;

import colophon.platform.api.paging.Page;
import colophon.platform.events.EventLog;
import colophon.platform.events.Feeds;
import colophon.platform.sql.Projected;
import io.smallrye.graphql.api.Subscription;
import io.smallrye.mutiny.Multi;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class BookEvents {
  private static final String TOPIC = "book";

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
    return feeds.stream(() -> log.follow(TOPIC, after, event -> Optional.of(BookEvent.of(event))));
  }

  @Query
  @NonNull
  @Description(
      "The events of `bookChanged` as a query, for a program that polls. Both take the same"
          + " cursors.")
  public BookChanges bookChanges(
      @Description(
              "The cursor of an event or of an earlier result. Without it there are no events, and"
                  + " the cursor is the present position.")
          @Nullable String after,
      @DefaultValue("100") @Description(Page.LIMIT) int limit) {
    EventLog.Excerpt excerpt = log.read(TOPIC, after, Page.of(limit, 0).limit());
    return new BookChanges(
        excerpt.events().stream().map(BookEvent::of).toList(), excerpt.cursor(), excerpt.hasMore());
  }

  @Description("The book as it is now. Null once it is deleted or merged into another.")
  @Projected
  public List<@Nullable Book> book(@Source List<BookEvent> events) {
    return books.findUnmerged(events.stream().map(BookEvent::bookId).toList());
  }
}
