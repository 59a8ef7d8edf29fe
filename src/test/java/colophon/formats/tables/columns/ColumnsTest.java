package colophon.formats.tables.columns;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.catalog.authors.CreditRole;
import colophon.catalog.fields.BookFields;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.drafts.Purpose;
import colophon.formats.tables.columns.meanings.Headers;
import colophon.formats.tables.columns.meanings.Meaning;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables "~" separates the cells of one column, and the results of its rows. */
class ColumnsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
"""
Camus, Albert ~ Doyle, Arthur Conan ~ Émile Zola => Albert Camus ~ Arthur Conan Doyle ~ Émile Zola
Ann Lee, Bo Kim ~ Plato, Desmond Lee => Ann Lee + Bo Kim ~ Plato + Desmond Lee
Ann  Lee, ann lee; Unknown, Bo Kim, Jr., ~ Al Bo, Cy Do => Ann Lee + Bo Kim, Jr. ~ Al Bo + Cy Do
King, Martin Luther, Jr. => Martin Luther King Jr.
Pratchett, Terry & Gaiman, Neil => Terry Pratchett + Neil Gaiman
Terry Pratchett/Neil Gaiman ~ Ann Lee und Bo Kim => Terry Pratchett + Neil Gaiman ~ Ann Lee + Bo Kim
José Ortega y Gasset ~ Simon & Schuster, Inc. => José Ortega y Gasset ~ Simon & Schuster, Inc.
Tolkien, J. R. R. (John Ronald Reuel), 1892-1973 => J. R. R. Tolkien
Ann Lee (Goodreads Author), Bo Kim (Editor, Translator) => Ann Lee + Bo Kim:EDITOR + Bo Kim:TRANSLATOR
['Ann Lee', "Bo O'Kim"] => Ann Lee + Bo O'Kim
""")
  void readsNames(String cells, String expected) {
    assertThat(
            read(
                "Author",
                cells,
                draft ->
                    draft.credits().stream()
                        .map(c -> c.name() + (c.role() == CreditRole.AUTHOR ? "" : ":" + c.role()))
                        .collect(Collectors.joining(" + "))))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
"""
4/21/2022 ~ 1/2/1999 ~ 11/31/2006 => 2022-04-21 ~ 1999-01-02 ~ 2006-11!
21/4/2022 ~ 1/2/1999 => 2022-04-21 ~ 1999-02-01
1/2/1999 ~ 3/3/1999 => 1999 ~ 1999-03-03
July 4th, 1976 ~ 1er août 2001 ~ 3. März 1990 ~ 5 de mayo de 1967 => 1976-07-04 ~ 2001-08-01 ~ 1990-03-03 ~ 1967-05-05
2006-11-28T00:00:00+01:00 ~ 0101-01-01T00:00:00+00:00 => 2006-11-28 ~ null
39049 ~ 20061128 ~ 1997.0 ~ 0.0 ~ c1997 => 2006-11-28 ~ 2006-11-28 ~ 1997 ~ null ~ 1997
700 BC ~ 44 v. Chr. ~ -720 => -0700 ~ -0044 ~ -0720
4/21/97 ~ 4/21/08 ~ soon ~ N/A => 1997-04-21 ~ null! ~ null! ~ null
""")
  void readsDates(String cells, String expected) {
    assertThat(read("Published", cells, draft -> draft.values().get(BookFields.PUBLISHED)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Prix => 7,60 € ~ 1 204,5 ~ 1.200 ~ libre => 7.60 EUR ~ 1204.5 EUR ~ 1200 EUR ~ null null!
          Price => $1,200 ~ £7.99 ~ 3 => 1200 USD ~ 7.99 GBP ~ 3 null
          Preis (CHF) => 12.- ~ 1’200.50 => 12 CHF ~ 1200.50 CHF
          Price CAD => $5 => 5 CAD
          Price => 1.200 => null null!
          """)
  void readsAmounts(String header, String cells, String expected) {
    assertThat(read(header, cells, d -> d.price() + " " + d.values().get(BookFields.CURRENCY)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Year-Of-Publication | PUBLISHED
          Prix d'achat (€)    | COST
          Prix TTC            | PRICE
          Series #            | SERIES_POSITION
          Name, Author        | AUTHORS
          ÜBERSETZER          | TRANSLATORS
          volumeInfo.title    | TITLE
          Price (cents)       |
          Average Rating      |
          Private Notes       |
          """)
  void knowsHeaders(String header, ImportField field) {
    assertThat(Headers.meaningOf(header).map(Meaning::field).orElse(null)).isEqualTo(field);
  }

  @Test
  void skipsATotalButNotABookThatSoundsLikeOne() {
    Table table =
        table(
            List.of("Title", "Author"),
            List.of(
                List.of("Total Recall", ""),
                List.of("Sum", "David Eagleman"),
                List.of("Grand total:", "")));
    RowReader reading = Survey.of(table, ImportOptions.NONE);
    assertThat(table.rows())
        .map(row -> reading.read(row).isPresent())
        .containsExactly(true, true, false);
    assertThat(reading.rows()).isEqualTo(2);
  }

  @Test
  void aSumOfIsbnsDoesNotMakeATotalABook() {
    Table table =
        table(
            List.of("Title", "ISBN"),
            List.of(List.of("Total", "9780141439686"), List.of("Total", "29341034428720")));
    RowReader reading = Survey.of(table, ImportOptions.NONE);

    assertThat(table.rows()).map(row -> reading.read(row).isPresent()).containsExactly(true, false);
  }

  @Test
  void anyCellGivesAValueOrAProblemLine() {
    List<String> pieces =
        List.of(
            "1", "20", "1999", "0", "978", "/", ".", ",", "-", " ", "(", ")", "[", "]", "'", "\"",
            "\\", "&", " and ", ";", "\n", "#", "€", "$", "<p>", "&amp;", "May", "BC", "Jr.", "Lee",
            "ed.", "E+", "\0", "\uD800", "٣");
    Random random = new Random(6);
    for (ImportField field : ImportField.values()) {
      List<List<String>> rows = new ArrayList<>();
      for (int count = 0; count < 1_000; count++) {
        String cell =
            random
                .ints(1 + random.nextInt(7), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
        rows.add(List.of("Emma", count % 100 == 0 ? cell.repeat(3_000) : cell));
      }
      Table table = table(List.of("Title", "Cell"), rows);
      RowReader reading =
          Survey.of(
              table,
              new ImportOptions(
                  false,
                  1L,
                  null,
                  null,
                  null,
                  null,
                  null,
                  Map.of("cell", Optional.of(field)),
                  false,
                  null,
                  true,
                  Purpose.USUAL));
      assertThat(table.rows())
          .allSatisfy(row -> assertThat(reading.read(row).orElseThrow().isRejected()).isFalse());
    }
  }

  /** A "!" marks a row with a problem line. */
  private static String read(String header, String cells, Function<BookDraft, String> value) {
    Table table =
        table(
            List.of("Title", header),
            Stream.of(cells.split(" ~ ", -1)).map(cell -> List.of("Emma", cell)).toList());
    RowReader reading = Survey.of(table, ImportOptions.NONE);
    List<String> results = new ArrayList<>();
    for (Row row : table.rows()) {
      BookDraft draft = reading.read(row).orElseThrow();
      results.add(value.apply(draft) + (draft.problems().isEmpty() ? "" : "!"));
    }
    return String.join(" ~ ", results);
  }

  private static Table table(List<String> headers, List<List<String>> rows) {
    return new Table(
        new Row(1, headers),
        rows.stream().map(cells -> new Row(2, cells)).toList(),
        "CSV",
        true,
        List.of());
  }
}
