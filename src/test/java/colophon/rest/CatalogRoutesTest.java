package colophon.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;

import colophon.catalog.filters.BookOrder;
import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Statements;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CatalogRoutesTest {
  private static final String ODD_GENRE = "R&D; <a>, 100% + é";

  private Client admin;
  private String first;

  @BeforeEach
  void addBooks() {
    Client.emptyCatalogue();
    admin = Client.admin();
    first =
        admin.addBook(
            """
            title: "The Amber Road", credits: [{name: "Ina Moor"}, {name: "Ode Lund", role: EDITOR}],
            isbn: "9780306406157", language: "en-GB", publisher: "Pier", published: "1983-04",
            pages: 300, series: {name: "Roads", position: "1"}, priceCents: 900, costCents: 400,
            stock: 2, genres: ["Travel"]
            """);
    for (int number = 1; number <= 5; number++) {
      admin.addBook(
          """
          title: "Tide %d", credits: [{name: "Writer %d"}], genres: ["%s"], pages: %d,
          priceCents: %d, published: "200%d"
          """
              .formatted(number, number, ODD_GENRE, number, 2000 - number, number));
    }
  }

  @Test
  void showsTheValuesThatGraphqlShows() {
    JsonNode book = body(admin, "/api/books/" + first);
    String fields =
        """
        id version title subtitle sortTitle credits { role author { id name } } description isbn
        isbn10 language publisher published publishedYear pages genres series { name position }
        coverUrl priceCents currency priceDisplay stock costCents averageRating reviewCount
        createdAt updatedAt format edition volume popularity originalScript
        identifiers { scheme value } attributes { name value }
        """;
    String author = book.at("/credits/0/author/id").asText();

    assertThat(book).isEqualTo(admin.get("{ book(id: %s) { %s } }".formatted(first, fields)));
    assertThat(body(admin, "/api/authors/" + author))
        .isEqualTo(
            admin.get(
                "{ author(id: "
                    + author
                    + ") { id version name sortName bio country yearBorn } }"));
  }

  @Test
  void showsTheCostToEditorsAloneAndKeepsItOutOfCaches() {
    Client editor = Account.create("EDITOR").client();
    Client reader = Account.create("READER").client();
    for (String path : List.of("/api/books", "/api/books/" + first)) {
      editor
          .given()
          .when()
          .get(path)
          .then()
          .statusCode(200)
          .header("Cache-Control", "private, no-store")
          .body(containsString("\"costCents\":400"));
      for (Client other : List.of(reader, Client.anonymous())) {
        Response answer = other.given().when().get(path);
        answer.then().body(containsString("Amber"), not(containsString("costCents")));
        assertThat(answer.headers().getValues("Vary")).contains("Authorization");
      }
    }
  }

  @Test
  void filtersByEveryField() {
    Account.create("READER").review(first, 4.5);
    String author = body(admin, "/api/books/" + first).at("/credits/1/author/id").asText();
    Map.ofEntries(
            Map.entry("genre=travel", "The Amber Road"),
            Map.entry("series=roads", "The Amber Road"),
            Map.entry("publisher=PIER", "The Amber Road"),
            Map.entry("language=en", "The Amber Road"),
            Map.entry("authorId=" + author, "The Amber Road"),
            Map.entry("minPages=6", "The Amber Road"),
            Map.entry("maxPages=1", "Tide 1"),
            Map.entry("publishedFrom=2005", "Tide 5"),
            Map.entry("publishedTo=2000", "The Amber Road"),
            Map.entry("maxPriceCents=900", "The Amber Road"),
            Map.entry("minRating=4.5", "The Amber Road"),
            Map.entry("inStock=true", "The Amber Road"),
            Map.entry("inStock=false&minPages=3&maxPages=3", "Tide 3"))
        .forEach(
            (query, title) ->
                assertThat(body(admin, "/api/books?" + query).findValuesAsText("title"))
                    .as(query)
                    .containsExactly(title));
    assertThat(body(admin, "/api/authors?name=moor").findValuesAsText("name"))
        .containsExactly("Ina Moor");
    assertThat(body(admin, "/api/books?genre=none")).isEmpty();
  }

  @Test
  void linksLeadThroughEveryOrderAndBackKeepingTheFilter() {
    for (BookOrder order : BookOrder.values()) {
      String start =
          "/api/books?limit=2&orderBy=" + order + "&genre=" + URLEncoder.encode(ODD_GENRE, UTF_8);
      List<Response> onwards = walk(get(admin, start), "next");
      List<Response> back = walk(onwards.get(2), "prev");

      assertThat(onwards.stream().flatMap(page -> titles(page).stream()))
          .hasSize(5)
          .containsExactlyElementsOf(
              admin
                  .get(
                      "query($g: String) { books(filter: {genre: $g}, orderBy: %s) { title } }"
                          .formatted(order),
                      "g",
                      ODD_GENRE)
                  .findValuesAsText("title"));
      assertThat(back.stream().map(Response::asString))
          .containsExactly(
              onwards.get(2).asString(), onwards.get(1).asString(), onwards.get(0).asString());
    }
    assertThat(walk(get(admin, "/api/authors?limit=3"), "next")).hasSize(3);
  }

  @Test
  void anIdThatWasMergedAwayFindsWhatStayed() {
    JsonNode books = body(admin, "/api/books");
    String book = books.at("/1/id").asText();
    String author = books.at("/1/credits/0/author/id").asText();
    String keptAuthor = books.at("/0/credits/0/author/id").asText();
    admin.data(
        """
        mutation { mergeBooks(duplicateId: %s, intoId: %s) { __typename }
                   mergeAuthors(duplicateId: %s, intoId: %s) { __typename } }
        """
            .formatted(book, first, author, keptAuthor));

    admin.given().when().get("/api/books/" + book).then().body("id", equalTo(first));
    admin.given().when().get("/api/authors/" + author).then().body("id", equalTo(keptAuthor));
  }

  @Test
  void readsAPageWithItsCreditsInTwoStatements() {
    assertThat(Statements.during(() -> body(Client.anonymous(), "/api/books"))).isEqualTo(2);
  }

  private List<Response> walk(Response start, String relation) {
    List<Response> pages = new ArrayList<>(List.of(start));
    Optional<String> address = link(start, relation);
    while (address.isPresent() && pages.size() < 10) {
      Response page = get(admin, address.get());
      pages.add(page);
      address = link(page, relation);
    }
    return pages;
  }

  private static Optional<String> link(Response page, String relation) {
    Matcher link =
        Pattern.compile("<([^>]*)>; rel=\"" + relation + "\"")
            .matcher(Objects.toString(page.header("Link"), ""));
    return link.find() ? Optional.of(link.group(1)) : Optional.empty();
  }

  private static List<String> titles(Response page) {
    return page.jsonPath().getList("title");
  }

  private static JsonNode body(Client caller, String path) {
    return Client.json(get(caller, path).asString());
  }

  private static Response get(Client caller, String path) {
    return caller.given().when().get(path).then().statusCode(200).extract().response();
  }
}
