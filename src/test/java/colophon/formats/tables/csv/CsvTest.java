package colophon.formats.tables.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.formats.drafts.ImportOptions;
import colophon.formats.drafts.Purpose;
import colophon.formats.tables.Read;
import colophon.formats.tables.rows.TextWindow;
import java.io.StringReader;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void findsTheHeaderAndKeepsTheFilesLineNumbers() {
    Read read =
        Read.of(
            "Stock, spring\r"
                + "# by Ann\r"
                + ";;\r"
                + "Title;Author\r"
                + "A, B;\"C\r\n"
                + "D\"\r\r"
                + "Title;Author\r"
                + "E;F;;\r"
                + "G\r"
                + "\u001A\0\0");

    assertThat(read.table().format()).isEqualTo("CSV, UTF-8, separated by semicolons");
    assertThat(read.table().header().line()).isEqualTo(4);
    assertThat(read.lines()).containsExactly("5: A, B|C\r\nD", "9: E|F||", "10: G");
  }

  @Test
  void takesTheSeparatorFromASepLineOrTheOption() {
    ImportOptions tilde =
        new ImportOptions(
            false, null, null, null, '~', null, null, Map.of(), false, null, true, Purpose.USUAL);

    assertThat(Read.of("sep=^\ntitle^author\nA,B^C").lines()).containsExactly("3: A,B|C");
    assertThat(Read.of("title~author\nA;B~C".getBytes(UTF_8), tilde).lines())
        .containsExactly("2: A;B|C");
  }

  @Test
  void mendsQuotesWithoutTouchingLaterRows() {
    Read read =
        Read.of(
            """
            title,author,isbn
            "Stand Back " Said the Elephant,"Thomas, P.",1
            "Say \\"hi\\", then go",B,2
            "The "Best" Book, Ever",C,3
            "Never closed,D,4
            "C:\\",E,5
            "A 12" Single, Live",F,6
            G, "H, I" ,7
            J,"a "long"
            story",8
            "cut
            K,L,9
            """);

    assertThat(read.lines())
        .containsExactly(
            "2: \"Stand Back \" Said the Elephant|Thomas, P.|1",
            "3: Say \"hi\", then go|B|2",
            "4: The \"Best\" Book, Ever|C|3",
            "5: \"Never closed|D|4",
            "6: C:\\|E|5",
            "7: A 12\" Single, Live|F|6",
            "8: G|H, I|7",
            "9: J|a \"long\"\nstory|8",
            "11! The row opens a quote that is never closed.",
            "12: K|L|9");
  }

  @Test
  void doesNotPairStrayQuotesOfDifferentRows() {
    assertThat(Read.of("title,author,isbn\n\"A,B,1\nC,D,2\nE,F\",3\n").lines())
        .containsExactly("2: \"A|B|1", "3: C|D|2", "4: E|F\"|3");
  }

  @Test
  void givesUpOnAQuotingOnceItYieldsTooManyCells() {
    String chained = "a\",\"b\n".repeat(1_000);
    TextWindow text = new TextWindow(new StringReader(chained), chained.length());

    assertThat(new CellSplitter(text, ',').split(0, Quoting.STANDARD, 2).cells()).hasSize(3);
    assertThat(Read.of("title,author\n" + chained).rows()).hasSize(1_000);
  }

  @Test
  void rejectsAShiftedRow() {
    String fault =
        "! The row has 4 cells, but the header has 3. A value with a comma needs quotes.";

    assertThat(Read.of("title,author,isbn\nA,King, Jr.,1\nB,King, Jr.,\nC,D,2,\n").lines())
        .containsExactly(2 + fault, 3 + fault, "4: C|D|2|");
  }

  @Test
  void rejectsTheRestOfARowThatALineBreakCutInTwo() {
    assertThat(Read.of("title,b,c,d,e,f,g,h\nA,2,3,so\ngood,5,6,7,8\nB,2\n").lines())
        .containsExactly(
            "2: A|2|3|so",
            "3! The row seems to be the rest of the one above. A value with a line break needs"
                + " quotes.",
            "4: B|2");
  }

  @Test
  void decidesForTheWholeFileWhetherQuotesBetweenTabsAreText() {
    assertThat(Read.of("title\tauthor\n\"Joking, Sir!\"\tFeynman, R.\n").lines())
        .containsExactly("2: \"Joking, Sir!\"|Feynman, R.");
    assertThat(Read.of("title\tauthor\n\"Joking, Sir!\"\t\"Feynman, R.\"\n").lines())
        .containsExactly("2: Joking, Sir!|Feynman, R.");
    assertThat(Read.of("title\tauthor\nA\t\"open\nB\tthe \"b\" side\nC\t12\"\n").lines())
        .containsExactly("2: A|\"open", "3: B|the \"b\" side", "4: C|12\"");
  }

  @Test
  void anOverlongCellOrRowCostsOnlyItsRow() {
    String file =
        "title,author\nA,\"%s\"\nB,%s\n%s\nC,D\n"
            .formatted("a\n".repeat(500_001), "b".repeat(7_000_000), "c,".repeat(600));

    assertThat(Read.of(file).lines())
        .containsExactly(
            "2! The row has over 1000000 characters.",
            "500004! The row has over 1000000 characters.",
            "500005! The row has over 500 columns.",
            "500006: C|D");
  }

  @Test
  void aQuotedCellBeyondTheRowLimitLeavesNoRowsOfItsLines() {
    String file = "title,author\nA,\"" + "some \"\"text\"\"\n".repeat(300_000) + "\"\nC,D\n";

    assertThat(Read.of(file).lines())
        .containsExactly("2! The row has over 1000000 characters.", "300003: C|D");
  }
}
