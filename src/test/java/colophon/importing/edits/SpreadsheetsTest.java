package colophon.importing.edits;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpreadsheetsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          007 | 7
          1.50 | 1.5
          1.50 | 1,5
          1.000 | 1000
          1e5 | 1.00E+05
          50% | 50.00%
          $5 | $5.00
          9780141439587 | 9.78014E+12
          1/2 | 01/02/26
          1/2 | 2-Jan
          1.5 | 01. Mai
          1983-04 | Apr-83
          1983-04 | 01.04.1983
          1983-04-21 | 4/21/1983
          1983-04-21 | 21.04.83
          1983-04-21 | 30427
          11/22/63 | 1963-11-22
          3:10 | 03:10:00 AM
          True | WAHR
          Война и мир | ????? ? ???
          Café | CafÃ©
          """)
  void knowsWhatASpreadsheetMakesOfACell(String original, String cell) {
    assertThat(Spreadsheets.mayTurn(original, cell)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1984 | 1985
          1 | 1,000
          20 | -20
          1.5 | 15
          1.5 | 5.1
          1/2 | 1/3
          1983 | 1983-04
          1983-04 | 1983-04-01
          1983-04-05 | 1983-05-04
          1983-04-21 | 22.04.1983
          1983-04 | 21.04.1983
          Catch 22 | Catch-22
          May Day | Day May
          March 2 | Marching 2
          Who | Wh?
          emma | Emma
          """)
  void takesAnythingElseForAnEdit(String original, String cell) {
    assertThat(Spreadsheets.mayTurn(original, cell)).isFalse();
  }
}
