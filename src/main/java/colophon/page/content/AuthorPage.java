package colophon.page.content;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page of one author. */
public final class AuthorPage {

  private static final String QUERY =
      """
      query AuthorPage($id: ID!, $limit: Int, $offset: Int) { author(id: $id) {
        id name otherNames bio country yearBorn bookCount
        books(orderBy: PUBLISHED_ASC, limit: $limit, offset: $offset) { ...ShownBook } } }
      """
          + ShownBook.FRAGMENT;

  record Data(@Nullable Author author) {}

  public record Author(
      String id,
      String name,
      List<String> otherNames,
      @Nullable String bio,
      @Nullable String country,
      @Nullable Integer yearBorn,
      int bookCount,
      List<ShownBook> books) {
    public String summary() {
      return Stream.<@Nullable String>of(
              otherNames.isEmpty() ? null : "Also " + String.join(", ", otherNames),
              yearBorn == null ? null : "Born " + Wording.year(yearBorn),
              country,
              Wording.count(bookCount, "book"))
          .filter(Objects::nonNull)
          .collect(Collectors.joining(" · "));
    }
  }

  private AuthorPage() {}

  public static Answer of(Visit visit) {
    Map<String, Object> variables = visit.paging(ShownBook.SHELF_SIZE);
    variables.put("id", visit.id());
    Author author = visit.api().ask(Data.class, QUERY, variables).author();
    Site site = visit.site();
    if (author == null) {
      return Answer.missing(site, "author");
    }
    String address = "/authors/" + author.id();
    if (!author.id().equals(visit.id())) {
      return Answer.merged(address);
    }
    Pages pages = Pages.of(address, visit, ShownBook.SHELF_SIZE, author.books());
    Head head =
        new Head(
            site,
            author.name(),
            site.absolute(pages.current()),
            requireNonNullElse(
                author.bio(), Wording.count(author.bookCount(), "book") + " by " + author.name()),
            "profile",
            null,
            SchemaOrg.thing("Person", author.name(), site.absolute(address))
                .put("description", author.bio())
                .removeNulls(),
            !author.books().isEmpty());
    return Answer.of(Templates.author(head, author, pages.shown(author.books()), pages));
  }
}
