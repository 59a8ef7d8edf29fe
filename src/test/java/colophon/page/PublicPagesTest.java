package colophon.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.Pictures;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.arc.Arc;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a crawler gets, which runs no script. */
@QuarkusTest
class PublicPagesTest {

  private static final String HOSTILE =
      "</script><!-- <img src=x onerror=alert(1)> \"{head}\" & 'co'";

  private Client admin;

  @BeforeEach
  void emptyCatalogue() {
    Client.emptyCatalogue();
    admin = Client.admin();
  }

  @Test
  void aBooksPageHasItsContentAndDescribesItself() {
    String book =
        admin.addBook(
            """
            title: "Tides", author: "Ann Shore", description: "On water.", priceCents: 1250, currency: "EUR", stock: 1,
            format: PAPERBACK, published: "1983-04", costCents: 777, attributes: [{name: "Supplier", value: "Secret"}],
            series: {name: "Sea", position: "1"}\
            """);
    admin.addBook("title: \"Waves\", series: {name: \"Sea\", position: \"2\"}");
    Account.create("READER").review(book, 4);
    String address = admin.baseUrl() + "/books/" + book;
    String cover = admin.baseUrl() + Pictures.upload(admin, book, Pictures.png(30));

    Document page = page("/books/" + book + "/?utm_source=x");

    assertThat(page.title()).isEqualTo("Tides · Colophon");
    assertThat(page.select("main").text())
        .contains("Ann Shore", "On water.", "April 1983", "€12.50", "After it: Waves", "1 review");
    assertThat(page.select("link[rel=canonical]").attr("href")).isEqualTo(address);
    assertThat(page.select("meta[name=description]").attr("content")).isEqualTo("On water.");
    assertThat(page.select("meta[property=og:image]").attr("content")).isEqualTo(cover);
    assertThat(page.select("meta[name=robots]")).isEmpty();
    assertThat(page.html()).doesNotContain("Secret", "7.77");
    JsonNode data = jsonLd(page);
    assertThat(data.get("@type").asText()).isEqualTo("Book");
    assertThat(data.at("/author/0/name").asText()).isEqualTo("Ann Shore");
    assertThat(data.get("offers"))
        .isEqualTo(
            Client.quoted(
                "{'@type': 'Offer', 'url': '%s', 'price': '12.50', 'priceCurrency': 'EUR', 'availability': 'https://schema.org/InStock'}"
                    .formatted(address)));
  }

  @Test
  void theOfferFollowsWhatCanBeBought() {
    String book = admin.addBook("title: \"Tides\", priceCents: 1200, currency: \"JPY\", stock: 0");
    assertThat(jsonLd(page("/books/" + book)).get("offers").toString())
        .contains("\"1200\"", "OutOfStock");

    admin.mutate("addCopy(bookId: %s, input: {priceCents: 300, currency: 'JPY'})".formatted(book));

    assertThat(jsonLd(page("/books/" + book)).get("offers").toString())
        .contains("\"300\"", "/InStock");
  }

  @Test
  void textStaysText() {
    JsonNode book =
        admin.get(
            """
            mutation($t: String!) { addBook(input: {title: $t, description: $t, publisher: $t, genres: [$t], author: $t}) {
              ... on Book { id author { id } } } }\
            """,
            "t",
            HOSTILE);
    String term = URLEncoder.encode(HOSTILE, UTF_8);

    for (String path :
        List.of(
            "/books/" + book.get("id").asText(),
            "/authors/" + book.at("/author/id").asText(),
            "/?genre=" + term,
            "/search?q=" + term)) {
      Document page = page(path);
      assertThat(page.select("h1").text()).as(path).contains(HOSTILE);
      assertThat(page.select("meta[property=og:title]").attr("content")).contains(HOSTILE);
      assertThat(jsonLd(page).get("name").asText()).contains(HOSTILE);
      assertThat(page.select("img, [onerror]")).isEmpty();
    }
  }

  @Test
  void aMergedBookRedirectsUntilTheMergeIsUndone() {
    String survivor = admin.addBook("title: \"Tides\"");
    String duplicate = admin.addBook("title: \"Tydes\"");
    admin.mutate("mergeBooks(duplicateId: %s, intoId: %s)".formatted(duplicate, survivor));

    Client.anonymous()
        .fetch("/books/" + duplicate)
        .then()
        .statusCode(302)
        .header("Location", "/books/" + survivor)
        .header("Cache-Control", "no-cache");

    admin.mutate("undoMerge(duplicateId: %s)".formatted(duplicate));
    assertThat(page("/books/" + duplicate).title()).startsWith("Tydes");
  }

  @ParameterizedTest
  @CsvSource({
    "/books/0, 404",
    "/books/x, 404",
    "/authors/99999999, 404",
    "/nowhere, 404",
    "/sitemap-books-9999.xml, 404",
    "/index.html, 200",
    "/till/, 200",
    "/books/0/history, 200",
    "/?genre=%00, 200",
    "/?page=-1&order=x, 200",
    "/search?q=a&page=99, 400"
  })
  void eachAddressHasItsStatus(String path, int status) {
    assertThat(Client.anonymous().fetch(path).statusCode()).isEqualTo(status);
  }

  @Test
  void linksAndSitemapsBothLeadToEveryBook() {
    new Imports(admin)
        .run(
            IntStream.range(0, 30)
                .mapToObj(number -> "T" + number + "\n")
                .collect(Collectors.joining("", "title\n", "")));
    Arc.container()
        .instance(Database.class)
        .get()
        .execute(
            Sql.of("select setval('node_id', nextval('node_id') + ?)", 3 * Sitemaps.IDS_IN_A_PART));
    admin.addBook("title: \"Far\"");
    List<String> all =
        new Imports(admin)
            .books("id").findValuesAsText("id").stream().map(id -> "/books/" + id).toList();

    Document first = page("/");
    Document second = page(first.select(".paging a").attr("href"));
    assertThat(
            Stream.of(first, second)
                .flatMap(page -> page.select(".shelf a").eachAttr("href").stream()))
        .isEqualTo(all);

    assertThat(admin.fetch("/robots.txt").asString())
        .contains("Sitemap: " + admin.baseUrl() + "/sitemap.xml");
    assertThat(locations("/sitemap.xml").flatMap(this::locations).filter(path -> !path.equals("/")))
        .containsExactlyInAnyOrderElementsOf(all);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/books/ID", "/api/books/ID", "/api/books?limit=1"})
  void anUnchangedResponseIsNotSentAgain(String template) {
    String book = admin.addBook("title: \"Tides\"");
    String path = template.replace("ID", book);
    String tag = Client.anonymous().fetch(path).header("ETag");

    Response unchanged = Client.anonymous().given().header("If-None-Match", tag).get(path);
    assertThat(unchanged.statusCode()).isEqualTo(304);
    assertThat(unchanged.header("ETag")).isEqualTo(tag);

    admin.mutate("updateBook(id: %s, input: {pages: 9})".formatted(book));
    Client.anonymous().given().header("If-None-Match", tag).get(path).then().statusCode(200);
  }

  private Stream<String> locations(String path) {
    return Jsoup.parse(admin.fetch(path).asString(), Parser.xmlParser())
        .select("loc")
        .eachText()
        .stream()
        .map(url -> url.substring(admin.baseUrl().length()));
  }

  /** It sends an admin's token, which must make no difference. */
  private Document page(String path) {
    Response answer = admin.fetch(path);
    assertThat(answer.statusCode()).as(path).isEqualTo(200);
    return Jsoup.parse(answer.asString());
  }

  private static JsonNode jsonLd(Document page) {
    return Client.json(page.expectFirst("script[type=application/ld+json]").data());
  }
}
