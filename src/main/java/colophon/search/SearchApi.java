package colophon.search;

import colophon.catalog.books.Book;
import colophon.catalog.filters.BookFilter;
import colophon.catalog.filters.FilterPlanner;
import colophon.platform.api.paging.Page;
import colophon.platform.sql.Projected;
import colophon.search.ranking.BookSearch;
import colophon.search.ranking.SearchTerm;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class SearchApi {
  private final BookSearch search;
  private final FilterPlanner planner;

  SearchApi(BookSearch search, FilterPlanner planner) {
    this.search = search;
    this.planner = planner;
  }

  @Query
  @NonNull
  @Description(
      "Searches titles, subtitles, authors, series, ISBNs and SKUs, and then genres and publishers."
          + " The best match comes first, and of equal matches the most popular. Case and accents"
          + " are ignored, and the beginnings of words, plurals and small typos also match. If no"
          + " book has every word, books with most of them are returned. Only the first 1,000"
          + " matches can be paged through.")
  @Projected
  public List<@NonNull Book> search(
      @NonNull @Description("What to look for, at most 1,000 characters.") String term,
      @Description("Returns only the books that match this filter.") @Nullable BookFilter filter,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    return search.find(SearchTerm.parse(term), planner.plan(filter, null), Page.of(limit, offset));
  }
}
