package colophon.formats.tables.workbooks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatCodesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [$$-409]0.00          | $
          [$$-C09]0.00          | AUD
          [$$-en-CA]0.00        | CAD
          [$€-1009]0.00         | €
          0.00\\ [$kr.-406]     | DKK
          [$CHF]\\ 0.00         | CHF
          "£"#,##0.00           | £
          $0.00                 | $
          0.00\\ \\z\\ł         | zł
          0.00 "USD"            | USD
          _-* #,##0.00\\ _€_-   | ''
          [$-409]0.00;[Red]-0.0 | ''
          """)
  void findsTheCurrencyThatAFormatShows(String code, String sign) {
    FormatCodes formats = new FormatCodes();
    formats.define(164, code);
    formats.addStyle(164);

    assertThat(formats.ofStyle(0).number(1.5, false)).isEqualTo(new Cell("1.5", sign));
  }
}
