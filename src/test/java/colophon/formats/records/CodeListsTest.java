package colophon.formats.records;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each record of the files is about one code of ONIX or MARC. */
@QuarkusTest
class CodeListsTest {

  private static final String CREDITS = "credits { role author { name } }";

  private Imports imports;

  @BeforeEach
  void emptyCatalogue() {
    imports = Imports.intoEmptyCatalogue();
  }

  @Test
  void onix() throws Exception {
    assertThat(Imports.outcome(run("onix3.xml", ""))).isEqualTo("DONE created=15 rejected=3");

    assertThat(books("priceDisplay"))
        .containsAllEntriesOf(
            Map.of(
                "Tax net first",
                "€20.00",
                "Tax gross first",
                "€20.00",
                "Rental first",
                "$60.00",
                "Importer price",
                "€25.00",
                "Includes updates",
                "$99.00",
                "Promotion first",
                "$12.99"));
    assertThat(books("credits { role }"))
        .containsEntry("Roles", "EDITOR EDITOR EDITOR EDITOR AUTHOR OTHER");
    assertThat(books("published language description coverUrl"))
        .containsAllEntriesOf(
            Map.of(
                "Spread of months",
                "2024-03",
                "Serbian old code",
                "sr",
                "Cover page link",
                "For readers.",
                "Restricted text",
                "https://example.org/linkable.jpg"));

    run("onix3.xml", "nonBooks=keep");
    assertThat(books("format"))
        .containsAllEntriesOf(
            Map.of("A mug", "OTHER", "Empty dumpbin", "OTHER", "A film", "OTHER"));
  }

  @Test
  void anUpdateOfTheSupplyKeepsTheLanguage() throws Exception {
    run("onix21-full.xml", "");
    run("onix21-supply-update.xml", "");

    assertThat(books("language priceCents").values()).containsExactly("fr 500");
  }

  @Test
  void marc21() throws Exception {
    run("marc21.xml", "");

    assertThat(books("sortTitle"))
        .containsAllEntriesOf(
            Map.of(
                "Het achterhuis",
                "achterhuis",
                "al-Ayyam",
                "Ayyam",
                "A is for apple",
                "A is for apple",
                "Az ember tragédiája",
                "ember tragédiája"));
    assertThat(books("isbn coverUrl"))
        .containsAllEntriesOf(Map.of("Cover links", "", "Nine digit qualifier", "9781999000417"));
    assertThat(books(CREDITS))
        .containsAllEntriesOf(
            Map.of(
                "Relators",
                "AUTHOR Wanda Writer",
                "Main entry creator",
                "AUTHOR Mia Maker",
                "Main entry thesis",
                "AUTHOR Dora Doktor",
                "Main entry polish",
                "AUTHOR Lars Lund",
                "Main entry RDA uri",
                "AUTHOR Ulla Uri",
                "Uncontrolled name",
                "AUTHOR Nina Name"));
    assertThat(books("language"))
        .containsAllEntriesOf(
            Map.of(
                "Obsolete language",
                "hr",
                "Obsolete language 2",
                "ga",
                "Obsolete language 3",
                "fy",
                "Obsolete language 4",
                "gd",
                "Obsolete language 5",
                "tl"));
    assertThat(books("published"))
        .containsAllEntriesOf(Map.of("Hijri date", "1999", "Hebrew date", "2012"));
  }

  @Test
  void unimarc() throws Exception {
    run("unimarc.xml", "");

    assertThat(books("publisher published format"))
        .containsAllEntriesOf(
            Map.of(
                "Printer first",
                "Gallimard 2021",
                "Distributor first",
                "Seuil 2019",
                "Livre numérique",
                "2021 EBOOK"));
    assertThat(books(CREDITS))
        .containsAllEntriesOf(
            Map.of(
                "Premier récit. Second récit",
                "AUTHOR Jean Dupont",
                "Family author",
                "AUTHOR Cecil (family)",
                "Bande dessinée",
                "AUTHOR Sophie Scénariste ILLUSTRATOR Dan Dessin"));
  }

  private JsonNode run(String file, String options) throws Exception {
    return imports.run(
        BodyPublishers.ofFile(Path.of("src/test/resources/import/cases", file)), options);
  }

  /** By title, the values that are not null. */
  private Map<String, String> books(String fields) {
    return imports
        .books("title " + fields)
        .valueStream()
        .collect(
            Collectors.toMap(
                book -> book.get("title").asText(),
                book -> values(book).skip(1).collect(Collectors.joining(" "))));
  }

  private static Stream<String> values(JsonNode node) {
    return node.isValueNode() && !node.isNull()
        ? Stream.of(node.asText())
        : node.valueStream().flatMap(CodeListsTest::values);
  }
}
