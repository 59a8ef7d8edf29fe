package colophon.formats.tables.columns;

import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.FileNotFoundException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Imports small files into an empty catalogue, and shows each book as one line of text. */
record Sheets(Imports imports) {
  private static final Path CASES = Path.of("src/test/resources/import/cases");

  static Sheets intoEmptyCatalogue() {
    return new Sheets(Imports.intoEmptyCatalogue());
  }

  JsonNode run(String csv, String options) {
    return imports.run(BodyPublishers.ofString(csv), options);
  }

  JsonNode runCase(String name, String options) throws FileNotFoundException {
    return imports.run(BodyPublishers.ofFile(CASES.resolve(name)), options);
  }

  /** Each book's values that are not null, joined by "|". */
  List<String> books(String fields) {
    return imports
        .books(fields)
        .valueStream()
        .map(book -> values(book).collect(Collectors.joining("|")))
        .toList();
  }

  private static Stream<String> values(JsonNode node) {
    return node.isValueNode() && !node.isNull()
        ? Stream.of(node.asText())
        : node.valueStream().flatMap(Sheets::values);
  }
}
