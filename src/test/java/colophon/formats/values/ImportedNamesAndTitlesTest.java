package colophon.formats.values;

import static colophon.testing.Imports.problems;
import static java.net.http.HttpRequest.BodyPublishers.ofInputStream;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an import stores for names, titles and series as people and libraries write them. */
@QuarkusTest
class ImportedNamesAndTitlesTest {

  private Imports imports;

  @BeforeEach
  void emptyTheCatalogue() {
    imports = Imports.intoEmptyCatalogue();
  }

  /** A "~" separates the books. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          name-phrases.csv => Ann Example + The Bold and the Bookish ~ Ann Example + Bob Sample:ILLUSTRATOR ~ Amis de Valperdu et du Pays perdu ~ Carl Example
          name-columns.csv => Jacob GRIMM + Wilhelm GRIMM ~ Karl MARX + Friedrich ENGELS ~ Honoré de BALZAC
          surname-in-capitals.csv => Émile ZOLA ~ Émile ZOLA
          one-inverted-name.csv => Jane Austen ~ Ann Example + Bob Sample ~ Carl Example + Dora Sample
          cjk-names.csv => 김철수 + 이영희 ~ 赵强 + 孙丽 ~ 王明 + 李华
          audible.tsv => Fyodor Dostoevsky + Eva Martin:TRANSLATOR + Ann Example:NARRATOR
          catalogue-punctuation.csv => Theodor Fontane
          """)
  void creditsTheRightPeople(String file, String expected) {
    assertThat(problems(importCase(file))).isEmpty();
    assertThat(credits()).containsExactlyInAnyOrder(expected.split(" ~ ", -1));
  }

  @Test
  void takesALibraryRecordApart() {
    importCase("catalogue-punctuation.csv");

    assertThat(books("title", "subtitle", "publisher", "published", "pages"))
        .containsExactly("Effi Briest|Roman|Beispiel Verlag|2023|336");
  }

  @Test
  void takesATitleApartOnlyIfPeopleFollowTheSlash() {
    imports.run(
        """
        title,author,publisher
        Dawn / Dusk,Ann Lee,Gallimard : Folio
        Ebb : poems / A. Lee ; translated by Bob Roy.,Ann Lee,"London : Tern,"
        Flood [electronic resource] / edited by Eva Martin,,
        Marées : récit,Ann Lee,
        """);

    assertThat(books("title", "subtitle", "publisher"))
        .containsExactly(
            "Dawn / Dusk|null|Gallimard : Folio",
            "Ebb|poems|Tern",
            "Flood|null|null",
            "Marées : récit|null|null");
    assertThat(credits())
        .containsExactly("Ann Lee", "Ann Lee + Bob Roy:TRANSLATOR", "Eva Martin:EDITOR", "Ann Lee");
  }

  @Test
  void keepsTheFirstSeriesAndNamesEachThatIsLeftOut() {
    JsonNode job = importCase("two-series.csv");

    assertThat(imports.books("series { name position }"))
        .map(book -> book.at("/series/name").asText() + " " + book.at("/series/position").asText())
        .containsExactly("Tide 1", "Tide 2", "Tide 3");
    String reason = " names several series, but a book has one, so \"Harbor\" was left out.";
    assertThat(problems(job))
        .containsExactly(
            "2 series: \"Tide #1, Harbor #2\"" + reason,
            "3 series: \"Tide #2; Harbor #3\"" + reason);
  }

  private JsonNode importCase(String file) {
    return imports.run(
        ofInputStream(() -> getClass().getResourceAsStream("/import/cases/" + file)));
  }

  private List<String> books(String... fields) {
    return imports
        .books(String.join(" ", fields))
        .valueStream()
        .map(
            book ->
                Stream.of(fields).map(f -> book.get(f).asText()).collect(Collectors.joining("|")))
        .toList();
  }

  private List<String> credits() {
    return imports
        .books("credits { role author { name } }")
        .valueStream()
        .map(
            book ->
                book.get("credits")
                    .valueStream()
                    .map(c -> c.at("/author/name").asText() + ":" + c.get("role").asText())
                    .collect(Collectors.joining(" + "))
                    .replace(":AUTHOR", ""))
        .toList();
  }
}
