package colophon.formats.tables.columns;

import static colophon.testing.Imports.problems;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which column is taken for what, in files from no known program. */
@QuarkusTest
class ColumnMeaningsTest {
  private Sheets sheets;

  @BeforeEach
  void emptyTheCatalogue() {
    sheets = Sheets.intoEmptyCatalogue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Code         ; 978-0-14-143958-7           ; isbn       ; 9780141439587
          Code         ; 0141439580                  ; isbn       ; ''
          Print ISBN   ; 0141439580                  ; isbn       ; 9780141439587
          Related ISBN ; 9780141439587               ; isbn       ; ''
          Scan         ; https://example.org/a.jpg   ; coverUrl   ; https://example.org/a.jpg
          Link         ; https://example.org/a       ; coverUrl   ; ''
          Date         ; 2024-03-09                  ; published  ; ''
          Year read    ; 2024                        ; published  ; ''
          Pub. dt      ; 2024-03-09                  ; published  ; 2024-03-09
          Published    ; TRUE                        ; published  ; ''
          In stock     ; yes                         ; stock      ; ''
          In stock?    ; 1                           ; stock      ; ''
          In stock     ; 1                           ; stock      ; 1
          Cover        ; Hardback                    ; format     ; HARDCOVER
          Binding      ; Mass Market Paperback       ; format     ; PAPERBACK
          Einband      ; Gebundene Ausgabe           ; format     ; HARDCOVER
          Formato      ; Capa mole                   ; format     ; PAPERBACK
          Format       ; Digital audiobook           ; format     ; AUDIOBOOK
          Format       ; 21 x 15 cm                  ; format     ; ''
          Type         ; E-book                      ; format     ; EBOOK
          Edition      ; 2nd                         ; edition    ; 2nd
          Edition      ; 1998                        ; published  ; 1998
          Uitgever     ; Querido                     ; publisher  ; Querido
          Pages        ; 1 vol. (336 p.)             ; pages      ; 336
          Num ratings  ; 1,200                       ; popularity ; 1200
          Sales        ; 1200                        ; popularity ; ''
          """)
  void theValuesHaveTheLastWord(String header, String cell, String field, String expected) {
    JsonNode job =
        sheets.run("Titres;Author;%s\nEmma;Jane Austen;%s\n".formatted(header, cell), "");

    assertThat(problems(job)).isEmpty();
    assertThat(sheets.books(field)).containsExactly(expected);
  }

  @Test
  void yearsUnderADateHeaderTellEditionsApart() throws IOException {
    sheets.runCase("date-column.csv", "");

    assertThat(sheets.books("published")).containsExactlyInAnyOrder("1973", "1980");
  }

  @Test
  void readsItalian() throws IOException {
    assertThat(problems(sheets.runCase("italian.csv", ""))).isEmpty();
    assertThat(sheets.books("title credits { author { name } } publisher published"))
        .containsExactly("I promessi sposi|Alessandro Manzoni|Esempio|2023");
  }

  @Test
  void aVolumeIsThePositionOnlyInASeries() throws IOException {
    sheets.runCase("volumes.csv", "");
    sheets.run("Titre;Série;Tome\nMort;Discworld;4\n", "");

    assertThat(sheets.books("title volume series { position name }"))
        .containsExactlyInAnyOrder("Middlemarch|1", "Middlemarch|2", "Mort|4|Discworld");
  }

  @Test
  void furtherIsbnsAndLabelledIdsBecomeIdentifiersButRoundedNumbersDoNot() {
    JsonNode job =
        sheets.run(
            """
            Title;ISBN13;ISBN;eISBN;OCLC;Identifiers
            Emma;9780141439587;0141439580;9780000000019, 9780440000000;1.23457E+11;amazon:b000fc1pji,google:x
            """,
            "");

    assertThat(problems(job)).singleElement().asString().contains("OCLC", "rounded");
    assertThat(sheets.books("isbn identifiers { scheme value }"))
        .containsExactly("9780141439587|isbn|9780000000019|asin|B000FC1PJI|google|x");
  }

  @Test
  void namesTheOptionThatSettlesAMissingColumn() {
    String file =
        """
        ISBN,Jina,Mwandishi
        9780141439587,Emma,Jane Austen
        9780141439686,Persuasion,Jane Austen
        """;

    assertThat(problems(sheets.run(file, "")).get(0))
        .contains("No column for the title was found", "column=Jina:title");
    assertThat(problems(sheets.run(file, "column=2:title")))
        .singleElement()
        .asString()
        .contains("No column for the authors was found", "column=Mwandishi:authors");
    assertThat(problems(sheets.run(file, "column=2:title&column=Mwandishi:authors"))).isEmpty();
    assertThat(sheets.books("title credits { author { name } }"))
        .containsExactly("Emma|Jane Austen", "Persuasion|Jane Austen");
  }

  @Test
  void pointsToAnUnusedColumnThatLooksMoreLikeTheTitle() {
    assertThat(problems(sheets.run("Name,Title on spine,Author\nAnn,Emma,Jane Austen\n", "")))
        .singleElement()
        .asString()
        .contains("column=Title on spine:title");
  }

  @Test
  void neverSuggestsMeasurementsAsTheAuthors() {
    assertThat(problems(sheets.run("Title,Weight\nEmma,1 lb\n", ""))).isEmpty();
  }

  @Test
  void aHeaderThatIsANumberBeatsThePosition() {
    sheets.run("2,ISBN\nEmma,9780141439587\n", "column=2:title");

    assertThat(sheets.books("title isbn")).containsExactly("Emma|9780141439587");
  }
}
