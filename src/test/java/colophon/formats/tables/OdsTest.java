package colophon.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OdsTest {
  private static final String CELL =
      "<table-cell number-columns-repeated='%d'><p>%s</p></table-cell>";
  private static final String ROW = "<table-row number-rows-repeated='%d'>%s</table-row>";

  @Test
  void repeatsOnlyWhatHasAValue() throws IOException {
    String blank = CELL.formatted(Integer.MAX_VALUE, "");
    String rows =
        ROW.formatted(1_000_000_000, blank)
            + ROW.formatted(2, CELL.formatted(2, "A<s c='2'/><span>B</span>") + blank)
            + ROW.formatted(Integer.MAX_VALUE, blank);

    assertThat(Read.of(ods(rows)).lines())
        .containsExactly("1000000002: A  B|A  B", "1000000003: A  B|A  B");
  }

  @Test
  void holdsRepeatsToTheLimits() throws IOException {
    byte[] tall = ods(ROW.formatted(Integer.MAX_VALUE, CELL.formatted(1, "A")));
    byte[] wide = ods(ROW.formatted(1, CELL.formatted(Integer.MAX_VALUE, "A".repeat(3_000))));

    assertThatThrownBy(() -> Read.of(tall)).hasMessageContaining("over 5000000 rows");
    assertThat(Read.of(wide).lines()).containsExactly("2! The row has over 1000000 characters.");
  }

  private static byte[] ods(String rows) throws IOException {
    String header = ROW.formatted(1, CELL.formatted(1, "title") + CELL.formatted(1, "author"));
    return Read.zip(
        Map.of(
            "content.xml",
            "<document><body><spreadsheet><table name='Books'>%s</table></spreadsheet></body></document>"
                .formatted(header + rows)));
  }
}
