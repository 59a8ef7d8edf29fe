package colophon.formats.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.testing.ImportFiles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Valid files in every format, whose columns between them reach each reader of cells. */
final class Fixtures {
  private static final String SHOP =
      """
      Title|Author|Translator|ISBN|Language|Published|Pages|Genres|Series|Price|Cost|Currency|Stock|Description|Cover URL
      Mort (Discworld, #4)|Pratchett, Terry, 1948-2015||0552131067|en-GB|12/11/1987|272 p.|['Fantasy', 'Humour']|Discworld #4|£7.99|3.10|GBP|3|<p>Death &amp; son</p>|https://example.org/1.png
      Odyssée|Homer; Knox, Bernard (ed.)|Fagles, Robert|9.78014E+12|French|700 BC|xii, 541|Epic > Greek|Classics; 2|1.234,50 €||EUR|0|"Sing"|
      Emma|Jane Austen & Fiona Stafford||="9780141439587"|eng|Dec 23rd, 1815|474.0|Romance, Satire||$5|2|USD|12||
      """;

  private static final String READER =
      """
      Title|First Name|Last Name|Additional Authors|Identifiers|Publication|Original Publication Year|Series|Series Index|My Rating|My Review
      Dune|Frank|Herbert|Brian Herbert (Afterword)|google:x,isbn:9780441172719|Ace (1990), Paperback, 535 pages|1965|Dune|1.0|4.5|Sand<br/>and spice
      Kindred|Octavia E.|Butler||isbn:0807083690|Beacon (2003)|1979-06-01T00:00:00Z|||5|
      """;

  private static final String EXPORT =
      """
      colophonId|title|authors|roles|authorIds|isbn|language|published|pages|genres|series|seriesPosition|priceCents|currency|stock|coverUrl
      7|Mort|Terry Pratchett|AUTHOR|3|978-0552131063|en-GB|1987-11-12|272|Fantasy|Discworld|4|799|GBP|3|https://example.org/1.png
      """;

  private static final String NESTED =
      """
      {"count": 2, "items": [
        {"title": "Emma", "authors": [{"name": "Jane Austen", "role": "author"}], "pages": 474,
         "price": {"amount": 5.5, "currency": "USD"}, "genres": ["Romance"], "series": null},
        {"title": "Dune", "authors": ["Frank Herbert"], "isbn": 9780441172719, "stock": 1e1}]}
      """;

  private static final String SHEET =
      """
      <row r='3'><c t='s'><v>1</v></c><c r='C3'><v>9.780441172719E12</v></c></row>
      <row><c s='2'><v>7.59</v></c><c s='1'><v>39049.5</v></c><c s='3'><v>39022</v></c></row>
      <row><c t='d'><v>2006-11-28T00:00:00</v></c><c t='e'><v>#N/A</v></c><c t='b'><v>1</v></c></row>
      """;

  private Fixtures() {}

  static List<byte[]> all() throws IOException {
    List<byte[]> files = new ArrayList<>();
    files.add(NESTED.getBytes(UTF_8));
    files.add(Read.zip(XlsxTest.parts(SHEET, false)));
    files.add(Read.zip(XlsxTest.parts(SHEET, true)));
    Stream.of("xlsx", "xls", "ods")
        .forEach(format -> files.add(ImportFiles.read("workbooks/shop." + format)));
    for (String table : List.of(SHOP, READER, EXPORT)) {
      List<List<String>> rows = table.lines().map(line -> List.of(line.split("\\|", -1))).toList();
      ArrayNode books = json(rows);
      Stream.of(
              '"'
                  + table
                      .strip()
                      .replace("\"", "\"\"")
                      .replace("|", "\",\"")
                      .replace("\n", "\"\r\n\"")
                  + '"',
              table.replace('|', '\t'),
              books.toPrettyString(),
              books.valueStream().map(JsonNode::toString).collect(Collectors.joining("\n")))
          .forEach(text -> files.add(text.getBytes(UTF_8)));
      files.add(RandomFilesTest.xlsx(rows));
    }
    return files;
  }

  private static ArrayNode json(List<List<String>> rows) {
    ArrayNode books = JsonNodeFactory.instance.arrayNode();
    for (List<String> row : rows.subList(1, rows.size())) {
      ObjectNode book = books.addObject();
      for (int column = 0; column < row.size(); column++) {
        book.put(rows.get(0).get(column), row.get(column));
      }
    }
    return books;
  }
}
