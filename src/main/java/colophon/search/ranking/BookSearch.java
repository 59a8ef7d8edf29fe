package colophon.search.ranking;

import colophon.catalog.books.Book;
import colophon.catalog.filters.BookOrder;
import colophon.catalog.filters.FilterPlan;
import colophon.platform.api.paging.Page;
import colophon.platform.errors.ClientException;
import colophon.platform.sql.Columns;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Matches a term as typed, then with typos, then with fewer words. The first attempt that any book
 * of the catalogue meets is the term's {@link Matching}, so a filter only ever removes hits. The
 * books that match by their genres or publisher follow those of that attempt.
 */
@Singleton
public class BookSearch {
  private static final int MAX_MATCHES = 1_000;
  private static final Matching NOTHING = new Matching(List.of(Step.NONE));
  private static final FilterPlan UNFILTERED =
      new FilterPlan(Sql.TRUE, BookOrder.orById(null), false);

  private final Database database;
  private final Cache<String, WordFrequencies> statistics =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(1)).executor(Runnable::run).build();

  BookSearch(Database database) {
    this.database = database;
  }

  public List<Book> find(SearchTerm term, FilterPlan filter, Page page) {
    checkDepth(page);
    // Otherwise an empty page does not show that an attempt has no matches at all.
    boolean showsAnyMatch =
        page.offset() == 0 && page.limit() > 0 && filter.where().equals(Sql.TRUE);
    Steps steps = new Steps(term, frequencies());
    Step subjects = steps.subjects();
    List<Book> found = new ArrayList<>();
    Optional<Matching> attempt =
        firstAttempt(
            steps,
            matching ->
                found.addAll(ranked(matching, subjects, filter, page))
                    || (!showsAnyMatch && hasMatches(matching)));
    return found.isEmpty() ? ranked(attempt.orElse(NOTHING).then(subjects), filter, page) : found;
  }

  public Matching matching(SearchTerm term) {
    Steps steps = new Steps(term, frequencies());
    return firstAttempt(steps, this::hasMatches).orElse(NOTHING).then(steps.subjects());
  }

  /** Whether the term matches only after a word has been corrected or left out. */
  public boolean isLoose(Matching matching) {
    return !hasMatches(new Matching(matching.strict()));
  }

  /** The best matches first. */
  public List<Book> ranked(Matching matching, FilterPlan filter, Page page) {
    return ranked(matching, null, filter, page);
  }

  private List<Book> ranked(
      Matching matching, @Nullable Step ifAnyHit, FilterPlan filter, Page page) {
    Columns<Book> columns = database.columns(Book.class);
    return database.entities(
        columns,
        RankedQuery.of(
            matching, ifAnyHit, filter, page, frequencies().books(), columns.of("book")));
  }

  /** Refuses a page that lies beyond the hits that can be ranked. */
  public static void checkDepth(Page page) {
    long wanted = (long) page.offset() + page.limit();
    if (wanted > MAX_MATCHES) {
      throw ClientException.badInput(
          "search returns only the first "
              + MAX_MATCHES
              + " matches, but offset and limit ask for "
              + wanted
              + ". Narrow the term or the filter.");
    }
  }

  private Optional<Matching> firstAttempt(Steps steps, Predicate<Matching> succeeds) {
    Optional<Matching> asTyped = Optional.of(steps.asTyped()).filter(succeeds);
    if (steps.term().words().isEmpty()) {
      return asTyped;
    }
    return asTyped
        .or(() -> Optional.of(steps.misspelt()).filter(succeeds))
        .or(() -> selectionsOf(steps).stream().map(steps::withOnly).filter(succeeds).findFirst());
  }

  private List<List<List<String>>> selectionsOf(Steps steps) {
    return steps.term().words().size() < 2
        ? List.of()
        : PartialMatches.selections(steps.words().anchors(), steps.frequencies(), database);
  }

  private boolean hasMatches(Matching matching) {
    return !database
        .longs(
            RankedQuery.of(
                matching, null, UNFILTERED, Page.of(1, 0), frequencies().books(), Sql.of("id")))
        .isEmpty();
  }

  private WordFrequencies frequencies() {
    return statistics.get("words", absent -> WordFrequencies.read(database));
  }
}
