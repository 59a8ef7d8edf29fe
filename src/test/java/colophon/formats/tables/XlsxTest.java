package colophon.formats.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import colophon.formats.files.UnreadableFileException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.junit.jupiter.api.Test;

class XlsxTest {
  private static final String HEADER =
      "<row r='2'><c t='s'><v>0</v></c><c r='C2' t='inlineStr'><is><t>isbn</t></is></c></row>";

  static Map<String, String> parts(String rows, boolean from1904) {
    return Map.of(
        "_rels/.rels",
        "<Relationships><Relationship Id='1' Type='x/officeDocument'"
            + " Target='xl/workbook.xml'/></Relationships>",
        "xl/_rels/workbook.xml.rels",
        """
        <Relationships>
          <Relationship Id='a' Type='x/worksheet' Target='notes.xml'/>
          <Relationship Id='b' Type='x/worksheet' Target='/xl/books.xml'/>
          <Relationship Id='c' Type='x/sharedStrings' Target='strings.xml'/>
          <Relationship Id='d' Type='x/styles' Target='styles.xml'/>
        </Relationships>\
        """,
        "xl/workbook.xml",
        """
        <workbook xmlns:r='r'><workbookPr date1904='%s'/>
          <sheets><sheet name='Notes' r:id='a'/><sheet name='Books' r:id='b'/></sheets>
        </workbook>\
        """
            .formatted(from1904),
        "xl/strings.xml",
        """
        <sst><si><t>title</t></si>
          <si><r><t>A &amp;</t></r><r><t> B_x000D__x005F_x0041_</t></r><rPh><t>guide</t></rPh></si>
        </sst>\
        """,
        "xl/styles.xml",
        """
        <styleSheet>
          <numFmts><numFmt numFmtId='164' formatCode='[Red]0.00 "yd"'/><numFmt numFmtId='165' formatCode='mmm yyyy'/></numFmts>
          <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
          <cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs>
        </styleSheet>\
        """,
        "xl/notes.xml",
        "<worksheet><sheetData><row><c t='str'><v>Read me</v></c></row></sheetData></worksheet>",
        "xl/books.xml",
        "<worksheet><sheetData>" + HEADER + rows + "</sheetData></worksheet>");
  }

  @Test
  void readsTheBestSheetAsItIsShown() throws IOException {
    String rows =
        """
        <row r='5'><c t='s'><v>1</v></c><c r='C5'><v>9.780441172719E12</v></c></row>
        <row><c s='2'><v>7.5999999999999996</v></c><c s='1'><v>39049.5</v></c><c s='3'><v>39022</v></c></row>
        <row><c><f>1+1</f><v>2</v></c><c t='e'><v>#N/A</v></c><c t='b'><v>1</v></c></row>\
        """;

    Read read = Read.of(Read.zip(parts(rows, false)));

    assertThat(read.lines())
        .containsExactly(
            "5: A & B\r_x0041_||9780441172719", "6: 7.6|2006-11-28|2006-11", "7: 2||true");
    assertThat(read.notes()).singleElement().asString().contains("\"Books\" was read, not: Notes");
  }

  @Test
  void findsPartsWhateverTheirCaseOrPath() throws IOException {
    Map<String, String> parts = new HashMap<>(parts("<row><c t='s'><v>1</v></c></row>", false));
    parts.put("./XL/Strings.xml", parts.remove("xl/strings.xml"));
    parts.compute(
        "xl/_rels/workbook.xml.rels", (name, links) -> links.replace("/xl/books", "../xl/./Books"));

    assertThat(Read.of(Read.zip(parts)).lines()).containsExactly("3: A & B\r_x0041_");
  }

  @Test
  void anIsoDateIsAsExactAsItsFormat() throws IOException {
    String row =
        "<row><c t='d' s='3'><v>2006-11-01T00:00:00</v></c><c t='d'><v>2006-11-28</v></c></row>";

    assertThat(Read.of(Read.zip(parts(row, false))).lines())
        .containsExactly("3: 2006-11|2006-11-28");
  }

  @Test
  void knowsThe1904System() throws IOException {
    assertThat(Read.of(Read.zip(parts("<row><c s='1'><v>37587</v></c></row>", true))).lines())
        .containsExactly("3: 2006-11-28");
  }

  @Test
  void refusesAPartThatClaimsAnotherCompressionMethod() throws IOException {
    byte[] workbook = Read.zip(parts("", false));
    int methodOfFirstPart = new String(workbook, ISO_8859_1).indexOf("PK\1\2") + 10;

    for (int method = 0; method < 256; method++) {
      workbook[methodOfFirstPart] = (byte) method;
      if (method != ZipEntry.DEFLATED && method != ZipMethod.ENHANCED_DEFLATED.getCode()) {
        assertThatThrownBy(() -> Read.of(workbook))
            .as("method %d", method)
            .isInstanceOf(UnreadableFileException.class);
      }
    }
  }

  @Test
  void boundsACell() throws IOException {
    String row = "<row><c t='str'><v>%s</v></c></row>";
    byte[] bomb = Read.zip(parts(row.formatted("a".repeat(17 << 20)), false));

    assertThat(
            Read.of(
                    Read.zip(
                        parts(row.formatted("a".repeat(1_100_000)) + row.formatted("B"), false)))
                .lines())
        .containsExactly("3! The row has over 1000000 characters.", "4: B");
    assertThatThrownBy(() -> Read.of(bomb)).hasMessageContaining("far over 1000000 characters");
  }
}
