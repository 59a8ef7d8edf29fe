package colophon.importing;

import static colophon.testing.Imports.outcome;
import static colophon.testing.Imports.problems;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.ImportFiles;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files named "shop" are one workbook, which LibreOffice saved in three formats. */
@QuarkusTest
class ImportWorkbooksTest {
  private Imports imports;

  @BeforeEach
  void emptyTheCatalogue() {
    imports = Imports.intoEmptyCatalogue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          currency-format.xlsx  | ''           | currency priceCents   | GBP 799; EUR 360; JPY 1200
          formula-decimals.xlsx | ''           | priceCents costCents  | 799 479
          formula-decimals.xlsx | currency=KWD | priceCents costCents  | 7990 4794
          dates-from-1904.xlsx  | ''           | published             | 2006-11-01
          date-before-1900.xlsx | ''           | published             | 1847-10-16
          merged-cells.xlsx     | ''           | title author { name } | Emma Jane Austen; Persuasion Jane Austen
          row-in-one-cell.csv   | ''           | title author { name } | Night Ferry Ann Lee
          two-sheets.xlsx       | sheet=all    | title                 | Emma; Leaves of Grass
          two-sheets.xls        | sheet=all    | title                 | Emma; Leaves of Grass
          two-sheets.ods        | sheet=all    | title                 | Emma; Leaves of Grass
          two-sheets.xlsx       | sheet=Poetry | title                 | Leaves of Grass
          two-sheets.xls        | sheet=Poetry | title                 | Leaves of Grass
          two-sheets.ods        | sheet=poetry | title                 | Leaves of Grass
          no-header.tsv | header=none&column=1:isbn&column=2:title&column=3:authors | title author { name } | Emma Jane Austen; Persuasion Jane Austen
          """)
  void storesWhatTheFileSays(String file, String options, String fields, String expected) {
    assertThat(problems(run("cases/" + file, options))).isEmpty();
    assertThat(String.join("; ", books(fields))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void readsEverySheetByItsOwnHeader(String format) {
    JsonNode job = run("workbooks/shop." + format, "sheet=all&column=Preis:price");

    assertThat(outcome(job)).isEqualTo("DONE created=6");
    assertThat(books("title author { name } published priceDisplay costCents pages stock"))
        .containsExactly(
            "Amber Road Ann Lee 1847-10-16 £7.99 479 12 12",
            "Birch Hill Ann Lee 2006-11 CA$10.13",
            "Cedar Bay Bob Roy 1999 ¥1,200 171",
            "Dune Songs Eva Martin $12.50",
            "Elm Verses Eva Martin $10.13",
            "Fern Odes Eva Martin");
    assertThat(books("description"))
        .startsWith("Tides.\nMore tides.", "Żółw ".repeat(1000) + "end");
    assertThat(job.get("format").asText())
        .isEqualTo(format + ", sheets \"Fiction\" from line 1001, \"Poetry\" from line 2001");
    assertThat(problems(job))
        .satisfiesExactly(
            hidden -> assertThat(hidden).contains("Hidden sheets were not read: Sold"),
            notes -> assertThat(notes).contains("The sheet \"Notes\" was not read"),
            pages ->
                assertThat(pages).startsWith("1005 Pages: Sheet \"Fiction\", row 5: \"1.125\""),
            price -> assertThat(price).startsWith("2004 Preis: Sheet \"Poetry\", row 4: \"viel\""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void namesTheSheetsThatWereNotRead(String format) {
    JsonNode job = run("cases/two-sheets." + format, "");

    assertThat(outcome(job)).isEqualTo("DONE created=1");
    assertThat(problems(job)).singleElement().asString().contains("not: Poetry", "sheet=all");
    assertThat(run("cases/two-sheets." + format, "sheet=Drama").get("error").asText())
        .contains("\"Drama\"", "Fiction, Poetry");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void listsAllSheetsWhicheverIsRead(String format) {
    for (String options : List.of("", "sheet=Fiction", "sheet=all", "sheet=Drama")) {
      assertThat(run("cases/two-sheets." + format, options).get("sheets"))
          .as(options)
          .isEqualTo(Client.quoted("['Fiction', 'Poetry']"));
    }
  }

  @Test
  void aSheetWithoutAHeaderKeepsItsFirstRow() {
    run("workbooks/shop.xls", "sheet=Notes&header=none&column=1:title");

    assertThat(books("title")).containsExactly("Count again in May");
  }

  @Test
  void splitsAFileThatIsAllInOneColumnButNoTitleWithCommas() {
    imports.run("\"Title,Author\";;\n\"Emma,\"\"Austen, Jane\"\"\";;\n");
    imports.run("Title,Author,Year\n\"One, Two, Three\"\n");

    assertThat(books("title author { name }"))
        .containsExactly("Emma Jane Austen", "One, Two, Three");
  }

  private JsonNode run(String file, String options) {
    return imports.run(BodyPublishers.ofByteArray(ImportFiles.read(file)), options);
  }

  /** Each book as its values that are not null. */
  private List<String> books(String fields) {
    return imports.books(fields).valueStream().map(ImportWorkbooksTest::values).toList();
  }

  private static String values(JsonNode node) {
    return node.isValueNode()
        ? node.asText()
        : node.valueStream()
            .filter(value -> !value.isNull())
            .map(ImportWorkbooksTest::values)
            .collect(Collectors.joining(" "));
  }
}
