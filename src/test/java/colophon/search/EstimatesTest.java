package colophon.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import colophon.testing.Client;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Browsing a catalogue of 12,000 books, which is more than are counted exactly. */
@QuarkusTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EstimatesTest {
  private boolean filled;

  @BeforeEach
  void fillOnce() {
    if (!filled) {
      String rows =
          IntStream.range(0, 12_000).mapToObj(EstimatesTest::row).collect(Collectors.joining());
      Imports.intoEmptyCatalogue()
          .run(BodyPublishers.ofString("title,language,author,genres,published\n" + rows), "");
      filled = true;
    }
  }

  @AfterAll
  void empty() {
    Client.emptyCatalogue();
  }

  @Test
  void countsTenThousandMatchesExactly() {
    assertThat(browse("term: 'tale'", "totalCount exact facet(by: LANGUAGE) { value count }"))
        .isEqualTo(
            Client.quoted(
                "{'totalCount': 10000, 'exact': true, 'facet': [{'value': 'it', 'count': 7499},"
                    + " {'value': 'de', 'count': 2500}, {'value': 'da', 'count': 1}]}"));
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
    assertThat(page.get("totalCount").asInt()).isCloseTo(12_000, withinPercentage(10));
    assertCounts(page.get("LANGUAGE"), List.of(9_000, 3_000));
    assertCounts(page.get("GENRE"), List.of(6_000, 6_000));
    assertCounts(page.get("AUTHOR"), List.of(4_000, 4_000, 4_000));
    assertCounts(page.get("DECADE"), List.of(9_600, 2_400));
  }

  @Test
  void sortsAllMatchesAndNotOnlyTheSample() {
    assertThat(browse("term: 'of the', orderBy: TITLE_ASC, limit: 1", "books { title }"))
        .isEqualTo(Client.quoted("{'books': [{'title': 'Song of the Sea 10000'}]}"));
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
            number < 10_000 ? "Tale" : "Song",
            number,
            number == 7 ? "da" : number % 4 == 0 ? "de" : "it",
            List.of("Ann Able", "Beto Bravo", "Cécile Court").get(number % 3),
            number % 2 == 0 ? "Crime;Travel" : "",
            number % 5 == 0 ? 1985 : 1995);
  }

  private static void assertCounts(JsonNode values, List<Integer> largestFirst) {
    for (int index = 0; index < largestFirst.size(); index++) {
      assertThat(values.get(index).get("count").asInt())
          .isCloseTo(largestFirst.get(index), withinPercentage(10));
    }
  }

  private static JsonNode browse(String arguments, String fields) {
    return Client.anonymous()
        .get("{ browse(%s) { %s } }".formatted(arguments.replace('\'', '"'), fields));
  }
}
