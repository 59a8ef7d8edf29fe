package colophon.search.browsing;

import colophon.catalog.books.Book;
import colophon.catalog.filters.BookOrder;
import colophon.catalog.filters.Facet;
import colophon.platform.api.paging.Page;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.jspecify.annotations.Nullable;

@Description("A results page. Only the fields that are selected are computed.")
public final class BrowseResult {
  private final Browser browser;
  private final @Nullable BookOrder order;
  private final Page page;

  BrowseResult(Browser browser, @Nullable BookOrder order, Page page) {
    this.browser = browser;
    this.order = order;
    this.page = page;
  }

  @Description("How many books match the term and the filter.")
  public int getTotalCount() {
    return browser.total();
  }

  @Description(
      "False if the total or the counts of a selected facet are estimates. Counts over at most"
          + " 30,000 books are always exact.")
  public boolean isExact() {
    return browser.isExact();
  }

  @Description(
      "False if `totalCount` is an estimate. It is exact for up to 30,000 matches, and for a"
          + " catalogue of any size if there is no term and no filter.")
  public boolean isTotalExact() {
    return browser.isTotalExact();
  }

  @Description(
      "True if no book matches the term as it was typed. Any books are then those that match once a"
          + " typo is corrected or a word is left out.")
  public boolean isLoose() {
    return browser.isLoose();
  }

  List<Book> pageOfBooks() {
    return browser.books(order, page);
  }

  List<FacetValue> valuesOf(Facet facet, int limit) {
    return browser.facet(facet, limit);
  }
}
