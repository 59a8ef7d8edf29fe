package colophon.formats.marc;

import static colophon.testing.Imports.outcome;
import static colophon.testing.Imports.problems;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.MarcFiles;
import colophon.testing.Packed;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class MarcTest {

  static final String MARC_21 =
      """
      nam a
      001 lib-1
      008 990101s2000    xx            000 1 eng d
      010   |a   00012345\s
      020   |a9781555100018 (set)
      020   |a1555100007 (pbk.) :|c$12.95 ($18.95 Can.)
      020   |z9781555100063
      035   |a(OCoLC)ocm00000077
      082 00|a813/.54
      100 1 |aLe\u0301e, Ann K.,|d1950-|eauthor.
      245 14|aThe night ferry.|nVol. 2|h[text] :|ba novel /|cAnn K. Lée ; translated by Bob Roy ; foreword by Eva Martin.
      250   |a2nd ed.
      264  4|c©1998
      264  1|aDover :|bHarbour Press,|c[2000]
      300   |axii, 212 p. :|bill. ;|c21 cm.
      490 1 |aTide ;|vno. 4
      520   |aOne dark crossing.
      650  0|aFerries|vFiction.
      700 1 |aRoy, Bob,|d1901-1980.
      700 1 |aMartin, Eva.
      700 1 |aVale, Tom,|cJr.,|4ill
      700 12|aStone, A. B.|tAnother work.
      852   |hFIC|iLEE
      856 42|3Cover image|uhttps://example.org/ferry
      """;

  static final String UNIMARC =
      """
      nam\s
      001 bib-2
      010   |a978-1-55510-006-3|bbr.|d7,60 EUR
      100   |a20200101d2019    m  y0frey50      ba
      101 1 |afre
      200 1 |a\u0088Le \u0089bac de nuit|eroman|fAnn Lee
      210   |aCalais|cÉditions du Quai|dDL 2019
      215   |a1 vol. (198 p.)
      225 2 |aMarée|v4
      606   |aBacs
      700  1|aLee|bAnn|f1950-....|4070
      702  1|aRoy|bBob|4730
      """;

  private Imports imports;

  @BeforeEach
  void emptyTheCatalogue() {
    imports = Imports.intoEmptyCatalogue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary", "xml", "zip"})
  void readsMarc21AndUnimarcFromOneFile(String kind) throws IOException {
    byte[] binary = MarcFiles.binary(UTF_8, MARC_21, UNIMARC);
    byte[] file =
        kind.equals("xml")
            ? MarcFiles.xml(MARC_21, UNIMARC)
            : kind.equals("zip") ? Packed.zip("all.mrc", binary) : binary;

    JsonNode job = run(file, "otherColumns=keep");

    assertThat(outcome(job)).isEqualTo("DONE created=2");
    assertThat(problems(job)).isEmpty();
    assertThat(
            imports.books(
                "title subtitle volume edition format isbn language publisher published pages"
                    + " genres description coverUrl priceCents currency series { name position }"))
        .isEqualTo(
            Client.quoted(
                """
                [{'title': 'Le bac de nuit', 'subtitle': 'roman', 'volume': null, 'edition': null, 'format': 'PAPERBACK',
                  'isbn': '9781555100063', 'language': 'fr', 'publisher': 'Éditions du Quai', 'published': '2019',
                  'pages': 198, 'genres': ['Bacs'], 'description': null, 'coverUrl': null, 'priceCents': 760,
                  'currency': 'EUR', 'series': {'name': 'Marée', 'position': '4'}},
                 {'title': 'The night ferry', 'subtitle': 'a novel', 'volume': '2', 'edition': '2nd ed.', 'format': 'PAPERBACK',
                  'isbn': '9781555100001', 'language': 'en', 'publisher': 'Harbour Press', 'published': '2000',
                  'pages': 212, 'genres': ['Ferries'], 'description': 'One dark crossing.',
                  'coverUrl': 'https://example.org/ferry', 'priceCents': 1295, 'currency': 'USD',
                  'series': {'name': 'Tide', 'position': '4'}}]
                """));
    assertThat(
            imports.books("credits { role author { name } }").findValues("credits").stream()
                .flatMap(JsonNode::valueStream))
        .map(credit -> credit.get("role").asText() + " " + credit.at("/author/name").asText())
        .containsExactly(
            "AUTHOR Ann Lee",
            "TRANSLATOR Bob Roy",
            "AUTHOR Ann K. L\u00e9e",
            "TRANSLATOR Bob Roy",
            "OTHER Eva Martin",
            "ILLUSTRATOR Tom Vale Jr.");
    assertThat(
            imports
                .books("identifiers { value } attributes { value }")
                .get(1)
                .findValuesAsText("value"))
        .containsExactly("9781555100018", "00012345", "77", "FIC LEE", "813/.54");
    assertThat(outcome(run(file, "otherColumns=keep"))).isEqualTo("DONE unchanged=2");
  }

  @Test
  void decodesEachRecordByItsOwnBytes() {
    String marc8 = "nam\n245 10|aCaf\u00E2e \u001B(NmIR\u001B(B";
    String iso5426 = "nam\n200 1 |aL'\u00C2et\u00C2e";
    String utf8WithoutSayingSo = new String("nam\n245 10|aŽivot".getBytes(UTF_8), ISO_8859_1);

    String encodedTwice =
        new String(utf8WithoutSayingSo.replace("ivot", "ena").getBytes(UTF_8), ISO_8859_1);

    run(MarcFiles.binary(ISO_8859_1, marc8, iso5426, utf8WithoutSayingSo, encodedTwice), "");

    assertThat(imports.books("title").findValuesAsText("title"))
        .containsExactlyInAnyOrder("Café Мир", "L'été", "Život", "Žena");
  }

  @ParameterizedTest
  @CsvSource({
    "c2000., 2000, 0",
    "'1986, c1969.', 1986, 0",
    "[1972?], 1972, 0",
    "1968 [i.e. 1971], 1971, 0",
    "[199-?], null, 1"
  })
  void takesAYearOnlyWhereOneIsNamed(String statement, String year, int problemCount) {
    JsonNode job =
        run(MarcFiles.xml("nam a\n245 00|aEmma.\n260   |a[S.l. :|bs.n.],|c" + statement), "");

    JsonNode book = imports.books("published publisher author { name }").get(0);
    assertThat(book.get("published").asText()).isEqualTo(year);
    assertThat(book.get("publisher").isNull() && book.get("author").isNull()).isTrue();
    assertThat(problems(job)).hasSize(problemCount);
  }

  @Test
  void theOriginalScriptIsFindable() {
    run(
        MarcFiles.binary(
            UTF_8,
            """
            nam a
            100 1 |6880-01|aTolstoy, Leo.
            245 10|6880-02|aVoina i mir /
            880 1 |6100-01|aТолстой, Лев.
            880 10|6245-02|aВойна и мир /\
            """),
        "");

    for (String term : List.of("война и мир", "Толстой")) {
      assertThat(
              imports
                  .editor()
                  .get("{ search(term: \"" + term + "\") { title } }")
                  .findValuesAsText("title"))
          .containsExactly("Voina i mir");
    }
  }

  @Test
  void recordsThatShareAnIsbnStayApart() {
    String volume =
        """
        nam a
        001 v%1$s
        020   |a1555100007
        020   |c$5.00
        100 1 |aLee, Ann.
        245 10|aLong river.|nv. %1$s\
        """;
    byte[] file = MarcFiles.binary(UTF_8, volume.formatted(1), volume.formatted(2));

    JsonNode job = run(file, "");

    assertThat(outcome(job)).isEqualTo("DONE created=2");
    assertThat(problems(job))
        .singleElement()
        .asString()
        .startsWith("2 020: Record 2 (v2): Another book");
    assertThat(outcome(run(file, ""))).isEqualTo("DONE unchanged=2");
    assertThat(imports.books("volume isbn priceCents"))
        .isEqualTo(
            Client.quoted(
                "[{'volume': '1', 'isbn': '9781555100001', 'priceCents': 500}, {'volume': '2',"
                    + " 'isbn': null, 'priceCents': 500}]"));
  }

  @Test
  void onlyTextAndSpokenRecordingsAreBooks() {
    String[] records =
        Stream.of("i", "y", "c", "j", "g", "e", "m")
            .map("n%1$sm a\n001 %1$s\n245 00|aEmma %1$s"::formatted)
            .toArray(String[]::new);

    JsonNode job = run(MarcFiles.binary(UTF_8, records), "");

    assertThat(imports.books("format").findValuesAsText("format")).containsExactly("AUDIOBOOK");
    String advice = " To import such records too, add nonBooks=keep.";
    assertThat(job.get("problems").findValuesAsText("message"))
        .containsExactly(
            "Record 2 (y): It describes holdings, not a book.",
            "Record 3 (c): It describes printed music, not a book." + advice,
            "Record 4 (j): It describes a music recording, not a book." + advice,
            "Record 5 (g): It describes a film or video, not a book." + advice,
            "Record 6 (e): It describes a map, not a book." + advice,
            "Record 7 (m): It describes software or data, not a book." + advice);
  }

  @Test
  void aDamagedRecordIsRejectedAloneAndAWrongLengthIsRepaired() {
    String record = new String(MarcFiles.binary(UTF_8, "nam a\n001 x\n245 00|aEmma"), ISO_8859_1);
    String damaged = record.replace("Emma", "Em\u001Ema");
    String longerThanStated = record.replace("Emma", "Persuasion");

    JsonNode job =
        run(
            (damaged + "\r\n" + record + longerThanStated + record.substring(0, 55))
                .getBytes(ISO_8859_1),
            "");

    assertThat(outcome(job)).isEqualTo("DONE created=2 rejected=2");
    assertThat(problems(job).get(0)).startsWith("1 null: Record 1 (x): It is damaged");
  }

  private JsonNode run(byte[] file, String options) {
    return imports.run(BodyPublishers.ofByteArray(file), options);
  }
}
