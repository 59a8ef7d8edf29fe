package colophon.formats.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
  @ParameterizedTest
  @CsvSource({
    "441172717, 9780441172719",
    "54792822x, 9780547928227",
    "60853980, 9780060853983",
    "9780441172719.0, 9780441172719",
    "441172717.0, 9780441172719",
    "[0441172717], 9780441172719",
    "0441172717 (pbk.), 9780441172719",
    "'B000000000, 9780441172719', 9780441172719",
    "’9780441172719, 9780441172719"
  })
  void restoresAnIsbnThatWasTakenForANumber(String cell, String isbn) {
    assertThat(IsbnCells.read(cell)).isEqualTo(isbn);
  }

  @ParameterizedTest
  @CsvSource({
    "441172718, wrong check digit",
    "19, must have 10 digits",
    "9.780441172719e+12, rounded",
    "'9,78044E+12', rounded",
    "9780440000000, rounded",
    "B000000000, must have 10 digits"
  })
  void inventsNoIsbn(String cell, String cause) {
    assertThatThrownBy(() -> IsbnCells.read(cell)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Mort (Discworld, #4)                 | Mort        | Discworld     | 4
          Mort (Death #1; Discworld, #4)       | Mort        | Death         | 1
          Mort (Death, #1, Discworld, #4)      | Mort        | Death         | 1
          Tales (Old) (Saga (New), # 1-3)      | Tales (Old) | Saga (New)    | 1-3
          """)
  void takesTheSeriesOutOfATitle(String full, String title, String series, String position) {
    assertThat(TitleWithSeries.of(full)).contains(new TitleWithSeries(title, series, position));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Emma (Abridged)", "(Saga, #1)", "Vol (#2)", "Go (C# Edition)", "A #1)"})
  void leavesOtherBracketsInTheTitle(String title) {
    assertThat(TitleWithSeries.of(title)).isEmpty();
  }

  @Test
  void readsPlaceholdersAsNoValue() {
    assertThat(NumberCells.pages("0")).isNull();
    assertThat(TextCells.coverUrl("https://example.org/nophoto/book.png")).isNull();
    assertThat(TextCells.coverUrl("https://example.org/no-cover-charge.png")).isNotNull();
  }
}
