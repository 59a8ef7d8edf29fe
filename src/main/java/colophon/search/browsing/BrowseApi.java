package colophon.search.browsing;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.books.Book;
import colophon.catalog.books.BookApi;
import colophon.catalog.filters.BookFilter;
import colophon.catalog.filters.BookOrder;
import colophon.catalog.filters.Facet;
import colophon.platform.api.paging.Page;
import colophon.platform.sql.Projected;
import colophon.search.ranking.BookSearch;
import colophon.search.ranking.Matching;
import colophon.search.ranking.SearchTerm;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.SelectedField;
import io.smallrye.graphql.api.Context;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;
import org.jspecify.annotations.Nullable;

@GraphQLApi
public class BrowseApi {
  private final Browser.Sources sources;
  private final Context context;

  BrowseApi(Browser.Sources sources, Context context) {
    this.sources = sources;
    this.context = context;
  }

  @Query
  @NonNull
  @Description("A results page in one call: books, their total and the counts of facets.")
  public BrowseResult browse(
      @Description(
              "What to look for, as in `search`. If it is absent or blank, every book matches.")
          @Nullable String term,
      @Description(BookApi.FILTER) @Nullable BookFilter filter,
      @Description(
              "The sort order. The default is by relevance with a term, and by id without one.")
          @Nullable BookOrder orderBy,
      @DefaultValue(Page.DEFAULT_SIZE) @Description(Page.LIMIT) int limit,
      @DefaultValue("0") @Description(Page.OFFSET) int offset) {
    Page page = Page.of(limit, offset);
    // Planning refuses a filter that is too long, or that the caller may not use.
    sources.planner().plan(filter, orderBy);
    SearchTerm typed = SearchTerm.parse(requireNonNullElse(term, ""));
    Matching matching = null;
    if (!typed.text().isEmpty()) {
      if (orderBy == null) {
        BookSearch.checkDepth(page);
      }
      matching = sources.search().matching(typed);
    }
    DataFetchingEnvironment field = context.unwrap(DataFetchingEnvironment.class);
    return new BrowseResult(
        new Browser(sources, matching, filter, () -> facetsIn(field)), orderBy, page);
  }

  @NonNull
  @Description("The books of this page.")
  @Projected
  public List<@NonNull Book> books(@Source BrowseResult result) {
    return result.pageOfBooks();
  }

  @NonNull
  @Description(
      "The values of a facet, largest first. They are counted without the facet's own filter."
          + " Values that the filter has chosen are always included, even beyond the limit.")
  public List<@NonNull FacetValue> facet(
      @Source BrowseResult result,
      @NonNull @Description("What to count.") Facet by,
      @DefaultValue("10") @Description(Page.LIMIT) int limit) {
    return result.valuesOf(by, Page.of(limit, 0).limit());
  }

  private static Set<Facet> facetsIn(DataFetchingEnvironment browse) {
    Set<Facet> facets = EnumSet.noneOf(Facet.class);
    for (SelectedField facet : browse.getSelectionSet().getFields("facet")) {
      facets.add(Facet.valueOf(String.valueOf(facet.getArguments().get("by"))));
    }
    return facets;
  }
}
