package colophon.search;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Statements;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SearchTest {
  private boolean filled;

  @BeforeEach
  void fill() {
    if (filled) {
      return;
    }
    filled = true;
    Client.emptyCatalogue();
    Client editor = Client.admin();
    Stream.of(
            "title: \"It Ends with Us\", author: \"Colleen Hoover\"",
            "title: \"It\", author: \"Stephen King\", genres: [\"Horror\"]",
            "title: \"The Shining\", author: \"Stephen King\"",
            "title: \"Dune Messiah\", author: \"Frank Herbert\", series: {name: \"Dune\", position:"
                + " \"2\"}",
            "title: \"Dune\", author: \"Frank Herbert\", isbn: \"0441172717\"",
            "title: \"Catching Fire\", author: \"Suzanne Collins\", series: {name: \"The Hunger"
                + " Games\", position: \"2\"}",
            "title: \"Sapiens\", subtitle: \"A Brief History of Humankind\"",
            "title: \"L’Étranger\", author: \"Albert Camus\"",
            "title: \"Die Straße\"",
            "title: \"Emancipation\"",
            "title: \"Emma\"",
            "title: \"Pride & Prejudice\", identifiers: [{scheme: \"sku\", value: \"AB-17\"},"
                + " {scheme: \"isbn\", value: \"9780141439518\"}]",
            "title: \"Sense and Sensibility\"",
            "title: \"The Dispossessed\", author: \"Ursula K. Le Guin\"",
            "title: \"White Noise\", author: \"Don DeLillo\"",
            "title: \"A Ghost Story\"",
            "title: \"Atemschaukel\", author: \"Herta Müller\"",
            "title: \"Faust\", author: \"Johann Goethe\"",
            "title: \"Zvezdy\", author: \"Mariia T︠S︡vetaeva Ilʹina\"",
            "title: \"C Primer\", popularity: 9",
            "title: \"C++ Primer\"",
            "title: \"C# Primer\"",
            "title: \"Garden Walls\", popularity: 5",
            "title: \"Garden Paths and Other Long Ways Round\", popularity: 50",
            "title: \"Zebra\"",
            "title: \"Wolves\", popularity: 9",
            "title: \"Wolves and Lambs\"",
            "title: \"Wolves & Hounds\"",
            "title: \"A Keeper of Bees\", popularity: 9",
            "title: \"Keeper of Keys\"",
            "title: \"Kung Fu\"",
            "title: \"1984\"",
            "title: \"?\"",
            "title: \"Война и мир\", author: \"Лев Толстой\"",
            "title: \"ノルウェイの森\", author: \"村上春樹\"",
            "title: \"Οδύσσεια\"")
        .forEach(editor::addBook);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          it                       | It
          DUNE                     | Dune
          herbert messiah          | Dune Messiah
          king shin                | The Shining
          s king shin              | The Shining
          the shin                 | The Shining
          a brief history of human | Sapiens
          the hunger games         | Catching Fire
          a camus                  | L’Étranger
          the shiming              | The Shining
          th                       | The Shining
          hunger games             | Catching Fire
          humankind                | Sapiens
          shining                  | The Shining
          dune by herbert          | Dune
          dune herbert novel       | Dune
          frank herbert of         | Dune Messiah
          dunemessiah              | Dune Messiah
          frankherbert messiah     | Dune Messiah
          pride and prejudice      | Pride & Prejudice
          sense & sensibility      | Sense and Sensibility
          wolves                   | Wolves
          wolves and               | Wolves and Lambs
          wolves &                 | Wolves & Hounds
          keeper                   | A Keeper of Bees
          keeper of                | Keeper of Keys
          leguin                   | The Dispossessed
          de lillo                 | White Noise
          ghost stories            | A Ghost Story
          mueller                  | Atemschaukel
          muller                   | Atemschaukel
          göthe                    | Faust
          tsvetaeva ilina          | Zvezdy
          il'ina                   | Zvezdy
          c primer                 | C Primer
          c++ primer               | C++ Primer
          c#                       | C# Primer
          ab-17                    | Pride & Prejudice
          97 80 14 14 39 51 8      | Pride & Prejudice
          0.441.17271.7            | Dune
          garden                   | Garden Paths and Other Long Ways Round
          garden zebra             | Zebra
          etranger                 | L’Étranger
          strasse                  | Die Straße
          ISBN 0-441-17271-7       | Dune
          herbert 978-0441172719   | Dune
          978044117                | Dune
          1984                     | 1984
          ?                        | ?
          ema                      | Emma
          teh shining              | The Shining
          catcing colins           | Catching Fire
          sapienz                  | Sapiens
          ВОЙНА                    | Война и мир
          толтсой                  | Война и мир
          森                       | ノルウェイの森
          村上                     | ノルウェイの森
          οδυσσεια                 | Οδύσσεια
          """)
  void firstHit(String term, String title) {
    assertThat(titles(term, "")).first().isEqualTo(title);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "  ",
        "%",
        "') | ! & :* \\",
        "\0",
        "qqqqqq",
        "qqqqqq xxxxxx",
        "qqqqqq xxxxxx herbert"
      })
  void findsNothingAndFailsNowhere(String term) {
    assertThat(titles(term, "")).isEmpty();
  }

  @Test
  void filtersAndPages() {
    assertThat(titles("stephen king", ", filter: {genre: \"horror\"}")).containsExactly("It");
    assertThat(titles("dune", ", limit: 1, offset: 1")).containsExactly("Dune Messiah");
    assertThat(Client.anonymous().error("{ search(term: \"a\", offset: 1000) { id } }"))
        .contains("first 1000 matches");
  }

  @Test
  void laterPagesKeepToTheStepsOfTheFirst() {
    assertThat(titles("herbart", "")).containsExactly("Dune Messiah", "Dune");
    assertThat(titles("herbart", ", offset: 1")).containsExactly("Dune");
    // With a typo allowed, this would find King.
    assertThat(titles("kung", "")).containsExactly("Kung Fu");
    assertThat(titles("kung", ", offset: 1")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"dune, 1", "king shin, 1", "teh shining, 1", "sapienz, 2"})
  void takesOneStatementOrTwoForAMisspeltWord(String term, int statements) {
    // One search a minute also reads the statistics of words.
    assertThat(IntStream.range(0, 2).map(run -> Statements.during(() -> titles(term, ""))).min())
        .hasValue(statements);
  }

  @Test
  void aFilterOnlyRemovesHits() {
    assertThat(titles("kung", ", filter: {genre: \"horror\"}")).isEmpty();
  }

  @Test
  void smallWordsBesideEachOtherAreNoPrefixes() {
    Client.admin().addBook("title: \"Voyage of Theseus\"");
    Client.admin().addBook("title: \"Voyage of the Beagle\"");
    assertThat(titles("of the", "")).containsExactly("Voyage of the Beagle");
    assertThat(titles("of thes", "")).containsExactly("Voyage of Theseus");
  }

  @Test
  void reviewsAddToPopularity() {
    Client.admin().addBook("title: \"Otter One\"");
    String second = Client.admin().addBook("title: \"Otter Two\"");
    assertThat(titles("otter", "")).containsExactly("Otter One", "Otter Two");
    Account.create("READER").review(second, 3);
    assertThat(titles("otter", "")).containsExactly("Otter Two", "Otter One");
  }

  @Test
  void findsAnAuthorByTheNameOfOneMergedIntoThem() {
    Client editor = Client.admin();
    editor.addBook("title: \"Animal Farm\", author: \"George Orwell\"");
    editor.addBook("title: \"Burmese Days\", author: \"Eric Blair\"");
    editor.mutate(
        "mergeAuthors(duplicateId: %s, intoId: %s)"
            .formatted(
                editor.get("{ authors(name: \"blair\") { id } }").at("/0/id"),
                editor.get("{ authors(name: \"orwell\") { id } }").at("/0/id")));
    editor.addBook("title: \"Coming Up for Air\", author: \"George Orwell\"");
    assertThat(titles("eric blair", ""))
        .containsExactly("Animal Farm", "Burmese Days", "Coming Up for Air");
  }

  private static List<String> titles(String term, String more) {
    return Client.anonymous()
        .get("query($term: String!) { search(term: $term" + more + ") { title } }", "term", term)
        .findValuesAsText("title");
  }
}
