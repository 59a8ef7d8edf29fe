package colophon.formats.onix;

import static colophon.testing.Imports.outcome;
import static colophon.testing.Imports.problems;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.Packed;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class OnixTest {

  private static final Path FILES = Path.of("src/test/resources/import/onix");
  private static final String FIELDS =
      "title subtitle isbn format edition language pages genres description coverUrl publisher"
          + " published priceCents currency series { name position } identifiers { scheme value }"
          + " credits { role author { name } }";
  private static final JsonNode NIGHT_FERRY =
      Client.quoted(
          """
          [{'title': 'The Night Ferry', 'subtitle': 'A Novel', 'isbn': '9781555100001', 'format': 'PAPERBACK',
            'edition': '2', 'language': 'en', 'pages': 212, 'genres': ['Mystery', 'ferries', 'night'],
            'description': 'One dark crossing.\\n\\nSalt & fog.', 'coverUrl': 'https://example.org/ferry.jpg',
            'publisher': 'Harbour Press', 'published': '2019-04', 'priceCents': 799, 'currency': 'GBP',
            'series': {'name': 'Tide', 'position': '2'}, 'identifiers': [{'scheme': 'sku', 'value': 'H-1'}],
            'credits': [{'role': 'AUTHOR', 'author': {'name': 'Ann Lée'}},
                        {'role': 'TRANSLATOR', 'author': {'name': 'Bob Roy'}}]}]
          """);

  private Imports imports;

  @BeforeEach
  void emptyTheCatalogue() {
    imports = Imports.intoEmptyCatalogue();
  }

  @Test
  void everySpellingOfOneProductGivesTheSameBook() throws IOException {
    String three = Files.readString(FILES.resolve("reference-3.xml"));
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("ONIX 3", three.getBytes(UTF_8));
    files.put("ONIX 2.1 in short tags", Files.readAllBytes(FILES.resolve("short-2.1.xml")));
    files.put("UTF-16", three.replace("UTF-8", "UTF-16").getBytes(UTF_16));
    files.put("Latin-1", three.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1));
    files.put(
        "no declaration",
        three.replaceFirst("<\\?xml.*", "").replaceFirst(" release=[^>]*", "").getBytes(UTF_8));
    files.put(
        "a prefix",
        three.replaceAll("<(/?)([A-Z])", "<$1x:$2").replace("xmlns=", "xmlns:x=").getBytes(UTF_8));
    files.put("gzip", Packed.gzip(three.getBytes(UTF_8)));
    files.put("zip", Packed.zip("feeds/week-1.xml", three.getBytes(UTF_8)));

    files.forEach(
        (spelling, file) -> {
          Client.emptyCatalogue();
          JsonNode job = imports.run(BodyPublishers.ofByteArray(file));
          assertThat(outcome(job)).as("%s: %s", spelling, job).isEqualTo("DONE created=1");
          assertThat(problems(job)).as(spelling).isEmpty();
          assertThat(job.get("format").asText()).startsWith("ONIX");
          assertThat(imports.books(FIELDS)).as(spelling).isEqualTo(NIGHT_FERRY);
          assertThat(outcome(imports.run(BodyPublishers.ofByteArray(file))))
              .isEqualTo("DONE unchanged=1");
        });
  }

  @Test
  void aPartialUpdateChangesOnlyWhatItHasAndADeleteNoticeNothing() throws IOException {
    imports.run(Files.readString(FILES.resolve("reference-3.xml")));
    String isbn =
        "<ProductIdentifier><ProductIDType>15</ProductIDType><IDValue>9781555100001</IDValue></ProductIdentifier>";

    JsonNode job =
        imports.run(
            "<ONIXMessage><Header><DefaultLanguageOfText>fre</DefaultLanguageOfText></Header>"
                + product(
                    "a",
                    "<NotificationType>04</NotificationType>"
                        + isbn
                        + supply(price("GBP", "8.49", "")))
                + product("b", "<NotificationType>05</NotificationType>" + isbn)
                + "</ONIXMessage>");

    assertThat(outcome(job)).isEqualTo("DONE updated=1 rejected=1");
    assertThat(problems(job))
        .singleElement()
        .asString()
        .startsWith("2 null: Record 2 (b): It is a delete notice.");
    assertThat(imports.books(FIELDS).get(0))
        .isEqualTo(NIGHT_FERRY.get(0).<ObjectNode>deepCopy().put("priceCents", 849));
  }

  @ParameterizedTest
  @CsvSource({"'', 1100 USD", "currency=EUR, 900 EUR", "currency=CHF, 1100 USD"})
  void takesTheCurrentRetailPriceInTheWantedCurrency(String options, String expected) {
    String dated = "<PriceDate><PriceDateRole>%s</PriceDateRole><Date>%s</Date></PriceDate>";
    String prices =
        price("CAD", "14.00", "")
            + price("USD", "6.00", "<PriceType>05</PriceType>")
            + price("USD", "40.00", "<PriceQualifier>10</PriceQualifier>")
            + price("USD", "9.00", dated.formatted("15", "20010131"))
            + price("USD", "12.00", dated.formatted("14", "29990101"))
            + price("USD", "8.00", "<PriceType>11</PriceType>")
            + price("USD", "11.00", dated.formatted("24", "2001020129981231"))
            + price("EUR", "9,00", "");

    imports.run(BodyPublishers.ofString(product("a", title("Emma") + supply(prices))), options);

    JsonNode book = imports.books("priceCents currency").get(0);
    assertThat(book.get("priceCents") + " " + book.get("currency").asText()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<PersonNameInverted>Le Guin Ursula K.</PersonNameInverted> | Ursula K. Le Guin",
        "<PersonName>Austen</PersonName><PersonNameInverted>Austen, Jane</PersonNameInverted> |"
            + " Jane Austen",
        "<PersonNameInverted>Conan Doyle Arthur</PersonNameInverted><KeyNames>Conan"
            + " Doyle</KeyNames> | Arthur Conan Doyle",
        "<NamesBeforeKey>Honoré</NamesBeforeKey><PrefixToKey>de</PrefixToKey><KeyNames>Balzac</KeyNames>"
            + " | Honoré de Balzac",
        "<PersonName>Homer</PersonName> | Homer",
        "<CorporateName>Harbour & Quay, Inc.</CorporateName> | Harbour & Quay, Inc."
      })
  void readsEachFormOfAName(String elements, String name) {
    imports.run(product("a", title("Emma") + "<Contributor>" + elements + "</Contributor>"));

    assertThat(imports.books("author { name }").findValuesAsText("name")).containsExactly(name);
  }

  @Test
  void aGtinIsNotAlwaysAnIsbn() {
    imports.run(
        product(
            "a",
            title("Calendar")
                + "<ProductIdentifier><ProductIDType>03</ProductIDType><IDValue>4006381333931</IDValue></ProductIdentifier>"));

    assertThat(imports.books("isbn identifiers { scheme value }"))
        .isEqualTo(
            Client.quoted(
                "[{'isbn': null, 'identifiers': [{'scheme': 'gtin', 'value': '4006381333931'}]}]"));
  }

  @Test
  void aBadProductIsRejectedAloneInADryRunToo() {
    String file =
        "<ONIXMessage>"
            + product("a", title("One"))
            + product("b", "<Title><TitleText>Two</Title>")
            + "<Product><RecordReference>c</RecordReference>"
            + product("d", title("Four"))
            + product("e", "")
            + "<Product><RecordReference>f</Rec";

    for (String options : List.of("dryRun=true", "")) {
      JsonNode job = imports.run(BodyPublishers.ofString(file), options);
      assertThat(outcome(job)).isEqualTo("DONE created=2 rejected=4");
      assertThat(job.get("problems").findValuesAsText("message"))
          .map(message -> message.substring(0, 12))
          .containsExactly("Record 2 (b)", "Record 3 (c)", "Record 5 (e)", "Record 6 (f)");
    }
  }

  @Test
  void aDeclaredEntityIsNeverExpanded() throws IOException {
    Path secret = Files.writeString(Files.createTempFile("entity", ".txt"), "secret");
    String doctype =
        "<!DOCTYPE ONIXMessage [<!ENTITY own 'expanded'><!ENTITY file SYSTEM '%s'>]>"
            .formatted(secret.toUri());

    JsonNode job =
        imports.run(
            doctype
                + "<ONIXMessage>"
                + product("a", title("A&ndash;Z &own; &file;"))
                + "</ONIXMessage>");
    Files.delete(secret);

    assertThat(imports.books("title").findValuesAsText("title"))
        .containsExactly("A–Z &own; &file;");
    assertThat(problems(job)).hasSize(2).allMatch(problem -> problem.contains("was not expanded"));
  }

  private static String product(String reference, String content) {
    return "<Product><RecordReference>" + reference + "</RecordReference>" + content + "</Product>";
  }

  private static String title(String text) {
    return "<Title><TitleText>" + text + "</TitleText></Title>";
  }

  private static String supply(String prices) {
    return "<ProductSupply><SupplyDetail>" + prices + "</SupplyDetail></ProductSupply>";
  }

  private static String price(String currency, String amount, String more) {
    return "<Price>%s<PriceAmount>%s</PriceAmount><CurrencyCode>%s</CurrencyCode></Price>"
        .formatted(more, amount, currency);
  }
}
