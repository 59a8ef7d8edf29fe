package colophon.search;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.Statements;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class BrowseTest {
  private static final String SHELF =
      """
      title,author,genres,language,format,publisher,series,published,price,Shelf
      Night Train,Ann Able,Crime;Travel,en,hardcover,Fable,Rails,1994,5.00,A1
      Night Boat,Ann Able,crime,en-GB,paperback,fable,Rails,1999,7.00,A2
      Noche Larga,Beto Bravo,Crime,es,paperback,Fable,,2001,9.00,A1
      Nuit Blanche,Cécile Court,Poetry,fr,ebook,Gallery,,2010,11.00,B1
      Night Verse,Cécile Court,Poetry,fr,,Gallery,,-0015,,B1
      """;

  private Client anyone;
  private Imports imports;

  @BeforeEach
  void fill() {
    anyone = Client.anonymous();
    imports = Imports.intoEmptyCatalogue();
    imports.run(BodyPublishers.ofString(SHELF), "otherColumns=keep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
filter: {}                                          | GENRE               | Crime=3, Poetry=2, Travel=1
filter: {genres: ['travel', 'Sea']}                 | GENRE, limit: 1     | Crime=3, Travel=1, Sea=0
filter: {languages: ['es']}                         | LANGUAGE            | English=2, French=2, Spanish=1
filter: {languages: ['es']}                         | GENRE               | Crime=1
filter: {language: 'Spanish'}                       | LANGUAGE, limit: 1  | English=2, Spanish=1
filter: {languages: ['en-GB', 'de']}                | LANGUAGE, limit: 0  | English (United Kingdom)=1, German=0
filter: {formats: [EBOOK]}                          | FORMAT              | Paperback=2, E-book=1, Hardcover=1
term: 'night', filter: {publishers: ['Nobody']}     | PUBLISHER           | Fable=2, Gallery=1, Nobody=0
filter: {series: 'rails'}                           | SERIES              | Rails=2
term: 'nigth'                                       | AUTHOR              | Ann Able=2, Cécile Court=1
filter: {publishedFrom: 1980, publishedTo: 1989}    | DECADE              | 1990s=2, -20s=1, 2000s=1, 2010s=1, 1980s=0
term: 'qqqqqq', filter: {genre: 'Crime'}            | GENRE               | Crime=0
""")
  void aFacetIsCountedWithoutItsOwnFilter(String arguments, String facet, String counts) {
    assertThat(
            browse(arguments, "facet(by: " + facet + ") { label count }")
                .get("facet")
                .valueStream()
                .map(value -> value.get("label").asText() + "=" + value.get("count")))
        .containsExactly(counts.split(", ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "GENRE, genres, \"%s\"",
    "LANGUAGE, languages, \"%s\"",
    "FORMAT, formats, %s",
    "PUBLISHER, publishers, \"%s\"",
    "AUTHOR, authorIds, \"%s\""
  })
  void eachValueIsWhatItsFilterTakes(String facet, String filter, String literal) {
    assertThat(browse("limit: 0", "facet(by: " + facet + ") { value count }").get("facet"))
        .isNotEmpty()
        .allSatisfy(
            value ->
                assertThat(
                        browse(
                                "filter: {%s: [%s]}"
                                    .formatted(
                                        filter, literal.formatted(value.get("value").asText())),
                                "totalCount")
                            .get("totalCount"))
                    .isEqualTo(value.get("count")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
term: 'night', orderBy: TITLE_ASC                                | Night Boat, Night Train, Night Verse
term: 'night', orderBy: AUTHOR_ASC, filter: {series: 'Rails'}    | Night Boat, Night Train
term: 'night boat'                                               | Night Boat
term: ' ', filter: {genres: ['travel', 'POETRY'], formats: []}   | Night Train, Nuit Blanche, Night Verse
filter: {minPriceCents: 700, maxPriceCents: 900}                 | Night Boat, Noche Larga
filter: {minPriceCents: 900}, orderBy: PRICE_DESC                | Nuit Blanche, Noche Larga
filter: {attribute: {name: 'shelf', value: 'a1'}}                | Night Train, Noche Larga
filter: {updatedSince: '2001-01-01T00:00:00Z', language: 'es'}   | Noche Larga
""")
  void givesAPageWithItsTotal(String arguments, String titles) {
    JsonNode page =
        imports
            .editor()
            .get(
                "{ browse(%s) { totalCount exact books { title } } }"
                    .formatted(arguments.replace('\'', '"')));
    assertThat(page.findValuesAsText("title")).containsExactly(titles.split(", ", -1));
    assertThat(page.get("totalCount").asInt()).isEqualTo(page.get("books").size());
    assertThat(page.get("exact").asBoolean()).isTrue();
  }

  @Test
  void eachUseOfAFacetKeepsItsOwnLimit() {
    JsonNode page =
        browse(
            "limit: 0",
            "one: facet(by: GENRE, limit: 1) { label } all: facet(by: GENRE) { label } facet(by:"
                + " AUTHOR, limit: 2) { label }");

    assertThat(page.get("one").findValuesAsText("label")).containsExactly("Crime");
    assertThat(page.get("all").findValuesAsText("label"))
        .containsExactly("Crime", "Poetry", "Travel");
    assertThat(page.get("facet").findValuesAsText("label"))
        .containsExactly("Ann Able", "Cécile Court");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          genres: ['Sea']         | GENRE     | Sea
          language: 'de'          | LANGUAGE  | German
          format: EBOOK           | FORMAT    | E-book
          publisher: 'Harbour'    | PUBLISHER | Harbour
          series: {name: 'Ships'} | SERIES    | Ships
          published: '1875'       | DECADE    | 1870s
          """)
  void theFacetsOfATermFollowAChange(String change, String facet, String label) {
    String id = browse("term: 'night boat'", "books { id }").at("/books/0/id").asText();
    imports
        .editor()
        .mutate(
            "updateBook(id: %s, input: {%s})".formatted(id, change.replace('\'', '"')),
            "... on Book { id }");

    assertThat(
            browse("term: 'night boat'", "facet(by: " + facet + ") { label }")
                .findValuesAsText("label"))
        .containsExactly(label);
  }

  @Test
  void updatedSinceFindsWhatChanged() {
    String id = imports.books("id").at("/0/id").asText();
    JsonNode changed =
        imports
            .editor()
            .mutate("updateBook(id: " + id + ", input: {pages: 9})", "... on Book { updatedAt }");
    assertThat(
            browse("filter: {updatedSince: " + changed.get("updatedAt") + "}", "books { id }")
                .findValuesAsText("id"))
        .containsExactly(id);
  }

  @Test
  void nobodyButAnEditorFiltersByAPrivateAttribute() {
    String filter = "filter: {attribute: {name: \"Shelf\", value: \"A1\"}}";
    for (String field :
        List.of(
            "browse(%s) { totalCount }",
            "books(%s) { id }",
            "search(term: \"night\", %s) { id }",
            "authors { books(%s) { id } }")) {
      assertThat(anyone.error("{ " + field.formatted(filter) + " }")).startsWith("UNAUTHENTICATED");
    }
    assertThat(anyone.fetch("/api/books?attribute=Shelf:A1").statusCode()).isEqualTo(401);
  }

  @Test
  void restAndTheExportTakeTheSameFilters() {
    String filters =
        "languages=es&languages=fr&minPriceCents=1&formats=EBOOK&formats=PAPERBACK&updatedSince=2001-01-01T00:00:00Z";
    HttpResponse<String> first = Client.http(anyone.request("/api/books?limit=1&" + filters));
    assertThat(first.body()).contains("Noche Larga");
    String next = first.headers().firstValue("Link").orElseThrow().replaceAll("<(.*?)>.*", "$1");
    assertThat(anyone.fetch(next).asString()).contains("Nuit Blanche");
    assertThat(imports.editor().fetch("/api/export?attribute=Shelf:B1&" + filters).asString())
        .contains("Nuit Blanche")
        .doesNotContain("Noche");
    assertThat(anyone.fetch("/api/books?updatedSince=today").asString())
        .contains("updatedSince must be a time");
  }

  @Test
  void refusesTooManyValues() {
    assertThat(
            anyone.error(
                "query($g: [String!]) { browse(filter: {genres: $g}) { totalCount } }",
                "g",
                Collections.nCopies(101, "x")))
        .isEqualTo("BAD_USER_INPUT: genres must have at most 100 values, but has 101.");
  }

  @Test
  void computesOnlyWhatIsSelected() {
    browse("limit: 1", "totalCount");
    assertThat(Statements.during(() -> browse("limit: 1", "books { title }"))).isEqualTo(1);
    assertThat(Statements.during(() -> browse("limit: 1", "__typename"))).isZero();
  }

  @Test
  void theEstimateOfAListFilterIsAskedForOnlyOnce() {
    Runnable page = () -> browse("filter: {genres: ['Crime', 'Poetry']}", "books { title }");
    page.run();

    assertThat(Statements.during(page)).isEqualTo(1);
  }

  @Test
  void listsSeriesAndPublishers() {
    assertThat(
            anyone.data(
                "{ series { name bookCount } publishers { name bookCount } some: publishers(name:"
                    + " \"LLÉ\") { name } }"))
        .isEqualTo(
            Client.quoted(
                "{'series': [{'name': 'Rails', 'bookCount': 2}], 'publishers': [{'name': 'Fable',"
                    + " 'bookCount': 3}, {'name': 'Gallery', 'bookCount': 2}], 'some': [{'name':"
                    + " 'Gallery'}]}"));
  }

  @Test
  void aNullVariableInTheSelectionIsTheCallersMistake() {
    String query = "query($by: Facet = GENRE) { browse { totalCount facet(by: $by) { value } } }";

    assertThat(anyone.send(query, "by", null).get("errors").findValuesAsText("code"))
        .containsOnly("BAD_USER_INPUT");
  }

  private JsonNode browse(String arguments, String fields) {
    return anyone.get("{ browse(%s) { %s } }".formatted(arguments.replace('\'', '"'), fields));
  }
}
