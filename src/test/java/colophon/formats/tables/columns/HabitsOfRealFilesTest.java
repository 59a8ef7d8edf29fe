package colophon.formats.tables.columns;

import static colophon.testing.Imports.problems;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Invented rows with the habits of small libraries, shops and cataloguing apps. */
@QuarkusTest
class HabitsOfRealFilesTest {

  private Sheets sheets;

  @BeforeEach
  void emptyTheCatalogue() {
    sheets = Sheets.intoEmptyCatalogue();
  }

  @Test
  void findsTheYearOfPublicationAmongOthers() {
    JsonNode job =
        sheets.run(
            """
            title;year
            A;1946, c1943.
            B;[c1921] 1950
            C;1940, 1949 printing
            D;2011 (reimpr.)
            E;1933-1952
            """,
            "");

    assertThat(sheets.books("published")).containsExactly("1946", "1950", "1940", "2011", "1933");
    assertThat(problems(job))
        .containsExactly("6 year: \"1933-1952\" names several years, so 1933 was kept.");
  }

  @Test
  void readsLanguagesByTheirItalianPortugueseAndDutchNames() {
    sheets.run("title,language\nA,Tedesco\nB,Espanhol\nC,Engels\n", "");

    assertThat(sheets.books("language")).containsExactly("de", "es", "en");
  }

  @Test
  void readsGermanCompoundHeaders() {
    sheets.run(
        """
        Produkttitel,Autorname,Verlagsname,Kurzinhalt,PreisBrutto
        Ebbe,Ann Lee,Möwe,Gedichte.,9.50
        """,
        "");

    assertThat(sheets.books("title credits { author { name } } publisher description priceCents"))
        .containsExactly("Ebbe|Ann Lee|Möwe|Gedichte.|950");
  }

  @Test
  void readsQualifiedPortugueseHeaders() {
    sheets.run("Título principal,Nome da editora\nMaré,Gaivota\n", "");

    assertThat(sheets.books("title publisher")).containsExactly("Maré|Gaivota");
  }

  @Test
  void keepsNoPrivateNotesOfAnAnobiiExport() {
    sheets.run(
        """
        Titolo;Formato;Note private;Titolo Commento;Stato di lettura;Voto;Scaffale
        Marea;Others;Regalo di Ada;Bello;Finito;5;B2
        """,
        "otherColumns=keep");

    assertThat(sheets.books("title format attributes { name value }"))
        .containsExactly("Marea|OTHER|Scaffale|B2");
  }

  @Test
  void saysWhenTheHeaderLooksLikeABook() {
    JsonNode job =
        sheets.run(
            """
            04711,Tide Monthly
            9780441172719,Flood
            9780547928227,Slack
            9780060853983,Spring
            9780439554930,Neap
            9780143039952,Surge
            """,
            "");

    assertThat(problems(job)).anyMatch(problem -> problem.contains("taken as the header"));
  }
}
