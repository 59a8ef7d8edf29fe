package colophon.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Browsing a catalogue of 33,000 books, which is more than are counted exactly. */
@Slow
class EstimatesIT {
  private static PackagedServer server;

  @BeforeAll
  static void fill(@TempDir Path folder) throws IOException {
    server = PackagedServer.start(folder, Map.of());
    String rows =
        IntStream.range(0, 33_000).mapToObj(EstimatesIT::row).collect(Collectors.joining());
    new Imports(Client.at(server.url()).login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD))
        .run("title,language,author,genres,published\n" + rows);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void countsThirtyThousandMatchesExactly() {
    assertThat(browse("term: 'tale'", "totalCount exact facet(by: LANGUAGE) { value count }"))
        .isEqualTo(
            Client.quoted(
                "{'totalCount': 30000, 'exact': true, 'facet': [{'value': 'it', 'count': 22499},"
                    + " {'value': 'de', 'count': 7500}, {'value': 'da', 'count': 1}]}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "limit: 0",
        "term: 'of the'",
        "term: 'sea'",
        "filter: {publishedFrom: 1900}",
        "term: 'sea', filter: {publishedFrom: 1900}"
      })
  void estimatesMoreMatchesWithinATenth(String arguments) {
    JsonNode page =
        browse(
            arguments,
            """
            totalCount exact LANGUAGE: facet(by: LANGUAGE) { count } GENRE: facet(by: GENRE) { count }
            AUTHOR: facet(by: AUTHOR) { count } DECADE: facet(by: DECADE) { count }
            """);

    assertThat(page.get("exact").asBoolean()).isFalse();
    assertThat(page.get("totalCount").asInt()).isCloseTo(33_000, withinPercentage(10));
    assertCounts(page.get("LANGUAGE"), List.of(24_750, 8_250));
    assertCounts(page.get("GENRE"), List.of(16_500, 16_500));
    assertCounts(page.get("AUTHOR"), List.of(11_000, 11_000, 11_000));
    assertCounts(page.get("DECADE"), List.of(26_400, 6_600));
  }

  @Test
  void theWholeCatalogueHasAnExactTotalAndExactGenres() {
    assertThat(browse("limit: 0", "totalCount totalExact exact facet(by: GENRE) { count }"))
        .isEqualTo(
            Client.quoted(
                "{'totalCount': 33000, 'totalExact': true, 'exact': true, 'facet': [{'count':"
                    + " 16500}, {'count': 16500}, {'count': 1}]}"));
    JsonNode sampled =
        browse("limit: 0", "totalCount totalExact exact facet(by: AUTHOR) { count }");
    assertThat(List.of(sampled.get("totalCount"), sampled.get("totalExact"), sampled.get("exact")))
        .hasToString("[33000, true, false]");
    assertThat(browse("term: 'sea'", "totalExact").get("totalExact").asBoolean()).isFalse();
  }

  @Test
  void sortsAllMatchesAndNotOnlyTheSample() {
    assertThat(browse("term: 'of the', orderBy: TITLE_ASC, limit: 1", "books { title }"))
        .isEqualTo(Client.quoted("{'books': [{'title': 'Song of the Sea 30000'}]}"));
  }

  @Test
  void aChosenValueThatTheSampleMissesKeepsItsCount() {
    assertThat(browse("filter: {language: 'da'}", "totalCount exact"))
        .isEqualTo(Client.quoted("{'totalCount': 1, 'exact': true}"));
    assertThat(
            browse(
                "filter: {language: 'da'}", "exact facet(by: LANGUAGE, limit: 0) { value count }"))
        .isEqualTo(Client.quoted("{'exact': false, 'facet': [{'value': 'da', 'count': 1}]}"));
  }

  private static String row(int number) {
    return "%s of the Sea %d,%s,%s,%s,%d\n"
        .formatted(
            number < 30_000 ? "Tale" : "Song",
            number,
            number == 7 ? "da" : number % 4 == 0 ? "de" : "it",
            List.of("Ann Able", "Beto Bravo", "Cécile Court").get(number % 3),
            number % 2 == 0 ? "Crime;Travel" : number == 7 ? "Poetry" : "",
            number % 5 == 0 ? 1985 : 1995);
  }

  private static void assertCounts(JsonNode values, List<Integer> largestFirst) {
    for (int index = 0; index < largestFirst.size(); index++) {
      assertThat(values.get(index).get("count").asInt())
          .isCloseTo(largestFirst.get(index), withinPercentage(10));
    }
  }

  private static JsonNode browse(String arguments, String fields) {
    return Client.at(server.url())
        .get("{ browse(%s) { %s } }".formatted(arguments.replace('\'', '"'), fields));
  }
}
