package colophon.formats.tables.columns;

import static colophon.testing.Imports.outcome;
import static colophon.testing.Imports.problems;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Keeping the columns that give no field as attributes. */
@QuarkusTest
class OtherColumnsTest {
  private static final String FILE =
      """
      Title,Author,Room,Room,,Sale price,Regular price,Secret
      Emma,Jane Austen,Attic,None,x,5.00,8.99,s
      Persuasion,Jane Austen,,,,,7.99,s
      """;

  private Sheets sheets;

  @BeforeEach
  void emptyTheCatalogue() {
    sheets = Sheets.intoEmptyCatalogue();
  }

  @Test
  void keepsEveryValueThatWouldBeLost() {
    JsonNode job = sheets.run(FILE, "otherColumns=keep&column=Secret:ignore");

    assertThat(job.get("ignoredColumns").toString()).isEqualTo("[\"Secret\"]");
    assertThat(sheets.books("priceCents attributes { name value }"))
        .containsExactly("500|Room|Attic|Room (2)|None|Column 5|x|Regular price|8.99", "799");
  }

  @Test
  void keepsOnlyTheNamedColumnWithoutTheOption() {
    sheets.run(FILE, "column=Secret:attribute");

    assertThat(sheets.books("attributes { name value }")).containsExactly("Secret|s", "Secret|s");
  }

  @Test
  void reportsWhatGoesPastALimitAndKeepsTheRest() {
    String headers =
        IntStream.range(0, 103).mapToObj(n -> "c" + n).collect(Collectors.joining(","));
    String row = "Emma,Jane Austen," + "x".repeat(20_001) + ",v".repeat(102);

    JsonNode job = sheets.run("Title,Author," + headers + "\n" + row, "otherColumns=keep");

    assertThat(outcome(job)).isEqualTo("DONE created=1");
    assertThat(problems(job))
        .satisfiesExactly(
            tooLong -> assertThat(tooLong).startsWith("2 c0:"),
            tooMany -> assertThat(tooMany).startsWith("2 c101: A book can have at most 100"));
    assertThat(sheets.imports().books("attributes { name }").findValues("name")).hasSize(100);
  }
}
