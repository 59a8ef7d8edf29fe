package colophon.search;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.Imports;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SubjectSearchTest {

  @BeforeEach
  void importBooks() {
    Imports.intoEmptyCatalogue()
        .run(
            """
            title,author,genres,publisher,language,ratings count
            Giant Bones,Ann Shore,Dinosaurs,Puffin,de,900
            Dinosaurs at Night,Bo Lind,Bedtime,,en,1
            Fossil Hunt,Bo Lind,Dinosaur,Heron Press,en,500
            Honor,Cy Moor,,,en,1
            The Cellar,Cy Moor,Horror;Ghost stories,Puffin,en,700
            Horrer,Cy Moor,,,en,1
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "dinosaurs, Dinosaurs at Night/Giant Bones/Fossil Hunt",
    "puffin, Giant Bones/The Cellar",
    "ghost story, The Cellar",
    "horror, Horrer/The Cellar",
    "lind dinosaurs, Dinosaurs at Night/Fossil Hunt",
    "heron press, Fossil Hunt"
  })
  void subjectsComeAfterAllOtherHitsOnEveryPage(String term, String titles) {
    List<String> expected = List.of(titles.split("/", -1));

    assertThat(titles("search(term: \"%s\") { title }", term)).isEqualTo(expected);
    assertThat(titles("browse(term: \"%s\") { books { title } }", term)).isEqualTo(expected);
    assertThat(
            IntStream.range(0, 4)
                .boxed()
                .flatMap(
                    offset ->
                        titles(
                            "search(term: \"%s\", limit: 1, offset: " + offset + ") { title }",
                            term)
                            .stream()))
        .isEqualTo(expected);
    assertThat(
            Client.anonymous().get("{ browse(term: \"%s\") { totalCount loose } }".formatted(term)))
        .isEqualTo(Client.quoted("{'totalCount': %d, 'loose': false}".formatted(expected.size())));
  }

  @Test
  void aFilterMayLeaveOnlyASubjectHit() {
    assertThat(titles("search(term: \"%s\", filter: {language: \"de\"}) { title }", "dinosaurs"))
        .containsExactly("Giant Bones");
  }

  private static List<String> titles(String field, String term) {
    return Client.anonymous().get("{ " + field.formatted(term) + " }").findValuesAsText("title");
  }
}
