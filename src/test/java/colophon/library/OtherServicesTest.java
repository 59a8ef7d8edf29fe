package colophon.library;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Account;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A reader's files from other services, and for them. */
@QuarkusTest
class OtherServicesTest {

  private Imports reader;

  @BeforeEach
  void importCatalogue() {
    Imports.intoEmptyCatalogue()
        .run(
            """
            title,author,isbn,goodreads id,format
            1984,George Orwell,9780000000019,5,paperback
            =Sums,Ann Lee,,7,e-book
            """);
    reader = new Imports(Account.create("READER").client());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Emma,Jane Austen,,7,              |       | another title and other authors
          Emma,Jane Austen,9780000000019,,  |       | another title and other authors
          1984,George Orwell,,7,            | 1984  | does not have this edition
          1984,George Orwell,,99,Kindle     | 1984  | does not have this edition
          1984,George Orwell,9780000000026,,| 1984  | does not have this edition
          1984,Someone Else,9780000000026,, |       | has no book
          """)
  void aRowIsShelvedOnlyAsTheBookThatItNames(String row, String shelved, String problem) {
    JsonNode job = shelve(row + ",read\n");

    assertThat(Imports.problems(job)).singleElement().asString().contains(problem);
    assertThat(
            reader
                .editor()
                .get("{ currentUser { library { nodes { book { title } } } } }")
                .findValuesAsText("title"))
        .isEqualTo(Stream.ofNullable(shelved).toList());
  }

  @Test
  void theGoodreadsFormatIsWhatItsImportersExpect() {
    shelve("1984,George Orwell,,5,,paused\n=Sums,Ann Lee,,7,,\n");

    String file = reader.editor().fetch("/api/export?library=mine&format=goodreads").asString();

    assertThat(file).startsWith("\"Book Id\",").doesNotContain("\r");
    List<List<String>> rows =
        CsvReader.builder().ofCsvRecord(file).stream().map(CsvRecord::getFields).toList();
    assertThat(rows).allMatch(row -> row.size() == 24);
    assertThat(
            rows.stream()
                .skip(1)
                .map(
                    row ->
                        Stream.of(1, 5, 6, 10, 16, 18)
                            .map(row::get)
                            .collect(Collectors.joining("|"))))
        .containsExactlyInAnyOrder(
            "1984|=\"0000000019\"|=\"9780000000019\"|Paperback|paused|currently-reading",
            "'=Sums|=\"\"|=\"\"|ebook||to-read");
  }

  private JsonNode shelve(String rows) {
    return reader.run(
        BodyPublishers.ofString("title,author,isbn,goodreads id,format,read status\n" + rows),
        "library=mine");
  }
}
