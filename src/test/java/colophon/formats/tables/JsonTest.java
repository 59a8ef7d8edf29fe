package colophon.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[%s, %s]",
        "[%s, %s]\0\0",
        "{\"links\": [{\"rel\": \"next\"}], \"data\": {\"n\": 2, \"books\": [%s, %s]}, \"z\": 1}",
        "{\"17\": %s, \"18\": %s}",
        "{\"books\": {\"a\": %s, \"b\": %s}}",
        "%s %s"
      })
  void findsTheRows(String shape) {
    Read read =
        Read.of(
            shape.formatted("{\"title\": \"A\"}", "{\"isbn\": 9780441172719, \"title\": null}"));

    assertThat(read.table().header().cells()).containsExactly("title", "isbn");
    assertThat(read.lines()).containsExactly("1: A", "1: |9780441172719");
  }

  @Test
  void flattensListsAndObjects() {
    Read read =
        Read.of(
            """
            [
              {"title": "A", "tags": ["x", "y"], "isbn": {"0": "1", "2": "2"},
               "authors": [{"lf": "B, A", "fl": "A B"}, [], {"name": "C", "role": "Editor"}],
               "price": {"amount": 7.60, "currency": "EUR"}, "pages": NaN},
              7
            ]
            """);

    assertThat(read.table().header().cells())
        .containsExactly(
            "title", "tags", "isbn", "authors", "price.amount", "price.currency", "pages");
    assertThat(read.lines())
        .containsExactly(
            "2: A|x\ny|1\n2|A B\nC (Editor)|7.60|EUR|", "5! The row is not a JSON object.");
  }

  @Test
  void aBrokenLineCostsOnlyItself() {
    Read read =
        Read.of("{\"title\": \"A\n\n{\"title\": \"B\"}\n{\"title\": [}\n{\"title\": \"C\"}\n");

    assertThat(read.table().format()).startsWith("JSON Lines");
    assertThat(read.lines())
        .map(line -> line.replaceAll(", or is cut.*", ""))
        .containsExactly(
            "1! The line is not valid JSON", "3: B", "4! The line is not valid JSON", "5: C");
  }

  @Test
  void anOverlongObjectCostsOnlyItself() {
    assertThat(
            Read.of("[{\"title\": [" + "1,".repeat(600_000) + "1]}, {\"title\": \"B\"}]").lines())
        .containsExactly("1! The row has over 1000000 characters.", "1: B");
  }

  @Test
  void refusesABrokenDocumentByLine() {
    assertThatThrownBy(() -> Read.of("[\n{\"title\": \"A\"},\n{\"title\": "))
        .hasMessageStartingWith("Line 3 is not valid JSON");
  }
}
