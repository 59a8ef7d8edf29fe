package colophon.importing;

import static colophon.testing.Client.quoted;
import static colophon.testing.Imports.outcome;
import static colophon.testing.Imports.problems;
import static java.net.http.HttpRequest.BodyPublishers.ofInputStream;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportValuesTest {
  Imports imports;

  @BeforeEach
  void signIn() {
    imports = Imports.intoEmptyCatalogue();
  }

  @Test
  void readsEveryFieldUnderAnyOfItsHeaders() {
    JsonNode job =
        imports.run(
            """
            \uFEFF"TITRE",Sub_Title,Author(s),ISBN-10,Lang,Éditeur,Year,No. of pages,Genre,Blurb,\
            Cover,Price,Currency,Qty,Rating
            "The Hobbit (Middle-earth, #0.5)",There,"J.R.R.  Tolkien, Alan Lee",54792822X,eng,HMH,\
            1937.0,300,"{A} \\ ""b""; NULL","Two
            lines",https://example.org/h.jpg,1200,jpy,3,4.5
            """);

    assertThat(problems(job)).isEmpty();
    assertThat(job.get("ignoredColumns")).isEqualTo(quoted("['Rating']"));
    assertThat(
            imports.books(
                """
                title sortTitle subtitle series { name position } credits { author { name } } isbn
                language publisher published pages genres description coverUrl priceDisplay stock
                """))
        .isEqualTo(
            quoted(
                """
                [{'title': 'The Hobbit', 'sortTitle': 'Hobbit', 'subtitle': 'There',
                  'series': {'name': 'Middle-earth', 'position': '0.5'},
                  'credits': [{'author': {'name': 'J.R.R. Tolkien'}}, {'author': {'name': 'Alan Lee'}}],
                  'isbn': '9780547928227', 'language': 'en', 'publisher': 'HMH', 'published': '1937',
                  'pages': 300, 'genres': ['{A} \\\\ \\'b\\'', 'NULL'], 'description': 'Two\\nlines',
                  'coverUrl': 'https://example.org/h.jpg', 'priceDisplay': '¥1,200', 'stock': 3}]
                """));
  }

  @Test
  void keepsTheBookWithoutABadValueAndNamesLineColumnAndCause() {
    JsonNode job =
        imports.run(
            """
            title,isbn,pages,price,currency,description
            A,9780547928228,-3,1.9999,,"two
            lines"

            B,9.78044E+12,,5,dollars,nul\0
            ,,12,,,
            C,,1,2,3,4,5
            D
            """);

    assertThat(outcome(job)).isEqualTo("DONE created=3 rejected=2");
    assertThat(problems(job))
        .containsExactly(
            "2 isbn: \"9780547928228\" has a wrong check digit, so it is probably mistyped.",
            "2 pages: \"-3\" must be at least 1.",
            "2 price: \"1.9999\" is too large, or has more decimals than USD has.",
            "5 isbn: \"9.78044E+12\" is a rounded number, not an ISBN: save the column as text.",
            "5 description: \"nul\" must not contain a NUL character.",
            "5 currency: \"dollars\" must be an ISO 4217 currency code, such as USD or EUR.",
            "6 title: The row has no title, and no ISBN or other identifier of a known book.",
            "7 null: The row has 7 cells, but the header has 6. A value with a comma needs"
                + " quotes.");
    assertThat(imports.books("isbn pages priceCents"))
        .containsOnly(quoted("{'isbn': null, 'pages': null, 'priceCents': null}"));
  }

  @Test
  void reportsAColumnOfRoundedIsbnsOnce() {
    String rounded = "title,isbn13,isbn\nA,9.78054792823e+12,054792822X\nB,9.78044117272e+12,\n";

    JsonNode job = imports.run(rounded);
    assertThat(problems(job))
        .singleElement()
        .asString()
        .startsWith("1 isbn13: 2 of this column's 2");
    assertThat(job.get("ignoredColumns")).isEqualTo(quoted("['isbn13']"));

    imports.run(rounded + "C,9780141439518,\n");
    assertThat(imports.books("isbn").findValuesAsText("isbn"))
        .containsExactly("9780547928227", "null", "9780141439518");
  }

  @Test
  void storesNothingOfAFileThatCannotBeRead() {
    String start = "[\n" + "{\"title\": \"Emma\"},\n".repeat(1_500);

    assertFails(imports.run(start), "Line 1502 is not valid JSON");
    assertFails(imports.run("%PDF-1.7"), "a PDF document");
    assertFails(imports.run("title,".repeat(600)), "over 500 columns");
    assertFails(imports.run("width,size\n14,2\n"), "a title or an ISBN");
    assertFails(imports.run("\n \n"), "blank");
    assertThat(imports.books("id")).isEmpty();
  }

  @Test
  void readsTheSampleBooksWithoutAProblem() {
    JsonNode job =
        imports.run(ofInputStream(() -> getClass().getResourceAsStream(SampleBooks.FILE)));

    assertThat(outcome(job)).isEqualTo("DONE created=37");
    assertThat(problems(job)).isEmpty();
    assertThat(job.get("ignoredColumns")).isEmpty();
  }

  private static void assertFails(JsonNode job, String cause) {
    assertThat(outcome(job)).isEqualTo("FAILED");
    assertThat(job.get("error").asText()).contains(cause);
  }
}
