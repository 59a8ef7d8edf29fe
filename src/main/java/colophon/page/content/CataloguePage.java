package colophon.page.content;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.filters.BookOrder;
import io.vertx.core.MultiMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The catalogue, a search, or the books of one series, publisher or genre. */
public final class CataloguePage {

  private static final List<String> SUBJECTS = List.of("series", "publisher", "genre");

  /** With any other parameter, such as a further facet, only the script can draw the view. */
  private static final Pattern KNOWN =
      Pattern.compile("q|series|publisher|genre|order|page|utm_\\w+|\\w+clid");

  private static final String QUERY =
      """
      query CataloguePage($term: String, $filter: BookFilter, $order: BookOrder, $limit: Int, $offset: Int) {
        browse(term: $term, filter: $filter, orderBy: $order, limit: $limit, offset: $offset) {
          books { ...ShownBook } totalCount totalExact } }
      """
          + ShownBook.FRAGMENT;

  record Data(Found browse) {}

  record Found(List<ShownBook> books, int totalCount, boolean totalExact) {}

  private final Visit visit;
  private final String term;
  private final Map<String, String> filter = new LinkedHashMap<>();
  private final Optional<BookOrder> order;

  private CataloguePage(Visit visit) {
    this.visit = visit;
    MultiMap parameters = visit.parameters();
    term = requireNonNullElse(parameters.get("q"), "").strip();
    SUBJECTS.stream()
        .filter(parameters::contains)
        .forEach(name -> filter.put(name, parameters.get(name)));
    order =
        Stream.of(BookOrder.values())
            .filter(known -> known.name().equals(parameters.get("order")))
            .findFirst();
  }

  public static Answer of(Visit visit) {
    MultiMap parameters = visit.parameters();
    boolean needsScript =
        !parameters.names().stream().allMatch(KNOWN.asMatchPredicate())
            || SUBJECTS.stream().mapToInt(name -> parameters.getAll(name).size()).sum() > 1;
    return needsScript ? Answer.empty(200, visit.site()) : new CataloguePage(visit).answer();
  }

  private Answer answer() {
    Map<String, Object> variables = visit.paging(ShownBook.SHELF_SIZE);
    variables.put("filter", filter);
    if (!term.isEmpty()) {
      variables.put("term", term);
    }
    if (term.isEmpty() || order.isPresent()) {
      variables.put("order", order.orElse(BookOrder.TITLE_ASC).name());
    }
    Found found = visit.api().ask(Data.class, QUERY, variables).browse();
    String total = (found.totalExact() ? "" : "about ") + Wording.count(found.totalCount(), "book");
    Pages pages = Pages.of(address(), visit, ShownBook.SHELF_SIZE, found.books());
    String title =
        term.isEmpty()
            ? filter.values().stream().findFirst().orElse("The catalogue")
            : "Results for “" + term + "”";
    Site site = visit.site();
    String url = site.absolute(pages.current());
    Head head =
        new Head(
            site,
            title,
            url,
            "%s: %s at %s".formatted(title, total, site.name()),
            "website",
            null,
            SchemaOrg.thing("CollectionPage", title, url),
            term.isEmpty() && !found.books().isEmpty());
    return Answer.of(Templates.catalogue(head, total, pages.shown(found.books()), pages));
  }

  private String address() {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    if (!term.isEmpty()) {
      query.add(Wording.parameter("q", term));
    }
    filter.forEach((name, value) -> query.add(Wording.parameter(name, value)));
    order.ifPresent(chosen -> query.add("order=" + chosen));
    return (term.isEmpty() ? "/" : "/search") + query;
  }
}
