package colophon.search.browsing;

import colophon.catalog.authors.Author;
import colophon.catalog.authors.Authors;
import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.filters.BookFilter;
import colophon.catalog.filters.BookOrder;
import colophon.catalog.filters.Facet;
import colophon.catalog.filters.FilterPlan;
import colophon.catalog.filters.FilterPlanner;
import colophon.platform.api.paging.Page;
import colophon.platform.sql.Sql;
import colophon.search.browsing.FacetCounts.Count;
import colophon.search.ranking.BookSearch;
import colophon.search.ranking.Matching;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Computes the parts of one results page. A part is computed when it is first asked for. */
final class Browser {
  /** The beans that every page needs. */
  @Singleton
  record Sources(
      BookSearch search,
      Books books,
      FilterPlanner planner,
      Samples samples,
      Authors authors,
      ChosenValues chosen) {}

  private final Sources sources;
  private final @Nullable Matching term;
  private final @Nullable BookFilter filter;
  private final Supplier<Set<Facet>> selectedFacets;
  private final Map<Sql, Sample> samples = new HashMap<>();
  private final Map<Facet, Sample> facetSamples = new EnumMap<>(Facet.class);

  /**
   * @param term null if every book matches
   * @param selectedFacets gives a new set of the facets that will be asked for
   */
  Browser(
      Sources sources,
      @Nullable Matching term,
      @Nullable BookFilter filter,
      Supplier<Set<Facet>> selectedFacets) {
    this.sources = sources;
    this.selectedFacets = selectedFacets;
    this.term = term;
    this.filter = filter;
  }

  List<Book> books(@Nullable BookOrder order, Page page) {
    FilterPlan plan = sources.planner().plan(filter, order);
    if (term == null) {
      return sources.books().matching(plan).page(page);
    } else if (order == null) {
      return sources.search().ranked(term, plan, page);
    } else if (plan.narrow() || isCommon(term, page.limit() + page.offset())) {
      Sql checked =
          Sql.of(
              "? and (select ? from book_search where book_id = book.id)",
              plan.where(),
              term.checked());
      return sources
          .books()
          .matching(new FilterPlan(checked, plan.order(), plan.narrow()))
          .page(page);
    }
    Sql lookedUp =
        Sql.of(
            "? and book.id = any(array(select book_id from book_search where ?))",
            plan.where(),
            term.lookedUp());
    return sources
        .books()
        .matching(new FilterPlan(lookedUp, plan.order().withoutIndex(), true))
        .page(page);
  }

  /**
   * Whether it is cheaper to check books in some order until this many match than to look up all
   * matches.
   */
  private boolean isCommon(Matching term, int wanted) {
    return wanted < term.share() * term.share() * sources.planner().expectedMatches(null);
  }

  boolean isLoose() {
    return term != null && sources.search().isLoose(term);
  }

  int total() {
    return sample(filter).total();
  }

  boolean isTotalExact() {
    return sample(filter).totalIsExact();
  }

  /** Whether the total and the counts of the selected facets are exact. */
  boolean isExact() {
    return isTotalExact()
        && selectedFacets.get().stream().allMatch(facet -> sampleFor(facet).exact());
  }

  List<FacetValue> facet(Facet facet, int limit) {
    Map<String, String> chosen = sources.chosen().of(facet, filter);
    Sample sample = sampleFor(facet);
    List<Count> all = FacetCounts.of(facet, sample, chosen.keySet());
    // A sample may miss a small value, but the page's own matches include all books of a chosen
    // one.
    List<Count> closest =
        sample.exact() || chosen.isEmpty() || !ChosenValues.keepsAllTheirBooks(facet, filter)
            ? all
            : FacetCounts.of(facet, sample(filter), chosen.keySet());

    Map<String, Count> shown = new HashMap<>();
    chosen.forEach((key, name) -> shown.put(key, new Count(key, name, 0)));
    Stream.concat(
            all.stream().limit(limit),
            closest.stream().filter(count -> chosen.containsKey(count.key())))
        .forEach(count -> shown.put(count.key(), count));
    List<Count> counts = shown.values().stream().sorted(Count.LARGEST_FIRST).toList();
    return (facet == Facet.AUTHOR ? withAuthorsNames(counts) : counts)
        .stream().map(count -> count.as(facet)).toList();
  }

  /** Leaves out an author who was deleted after the counting. */
  private List<Count> withAuthorsNames(List<Count> counts) {
    List<@Nullable Author> authors =
        sources.authors().findAll(counts.stream().map(count -> Long.valueOf(count.key())).toList());
    List<Count> named = new ArrayList<>();
    for (int index = 0; index < counts.size(); index++) {
      Author author = authors.get(index);
      if (author != null) {
        named.add(new Count(counts.get(index).key(), author.name, counts.get(index).books()));
      }
    }
    return named;
  }

  private @Nullable BookFilter filterFor(Facet facet) {
    return filter == null ? null : filter.without(facet);
  }

  /** The counts of a facet without its own filter. */
  private synchronized Sample sampleFor(Facet facet) {
    return facetSamples.computeIfAbsent(
        facet,
        absent -> {
          BookFilter others = filterFor(facet);
          boolean ofAllBooks = term == null && BookFilter.toSql(others).equals(Sql.TRUE);
          Optional<Sample> stored =
              ofAllBooks && facet == Facet.GENRE
                  ? sources.samples().storedGenres()
                  : Optional.empty();
          return stored.orElseGet(() -> sample(others));
        });
  }

  /**
   * The page's own sample counts every selected facet. A facet that has a filter of its own also
   * gets a sample without that filter.
   */
  private synchronized Sample sample(@Nullable BookFilter conditions) {
    return samples.computeIfAbsent(
        BookFilter.toSql(conditions),
        sql -> {
          Set<Facet> facets = selectedFacets.get();
          if (!sql.equals(BookFilter.toSql(filter))) {
            facets.removeIf(facet -> !sql.equals(BookFilter.toSql(filterFor(facet))));
          }
          return sources.samples().of(term, conditions, facets);
        });
  }
}
