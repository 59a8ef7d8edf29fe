package colophon.stock;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class CopiesTest {
  private Imports imports;
  private Client editor;
  private String emma;

  @BeforeEach
  void addBook() {
    imports = Imports.intoEmptyCatalogue();
    editor = imports.editor();
    emma =
        editor.addBook(
            "title: \"Emma\", author: \"Jane Austen\", priceCents: 900, currency: \"EUR\"");
  }

  @Test
  void aCopyIsFoundByItsBarcodeAndKeepsItsCostAndAttributesPrivate() {
    add(
        "barcode: 'B 7', condition: 'Worn', priceCents: 300, costCents: 100, attributes: [{name:"
            + " 'Donor', value: 'X'}]");
    Client anyone = Client.anonymous();

    assertThat(
            anyone.get(
                "{ copyByBarcode(barcode: \"B 7\") { status condition currency attributes { name }"
                    + " book { version stock available } } }"))
        .isEqualTo(
            Client.quoted(
                "{'status': 'AVAILABLE', 'condition': 'Worn', 'currency': 'EUR', 'attributes': [],"
                    + " 'book': {'version': 1, 'stock': null, 'available': 1}}"));
    assertThat(anyone.get("{ search(term: \"B 7\") { id } }").findValuesAsText("id"))
        .containsExactly(emma);
    assertThat(
            Account.create("CLERK")
                .client()
                .error("{ copyByBarcode(barcode: \"B 7\") { costCents } }"))
        .startsWith("FORBIDDEN");
    assertThat(editor.mutate("addCopy(bookId: %s, input: {barcode: 'B 7'})".formatted(emma)))
        .isEqualTo("Conflict");
  }

  @Test
  void aSoldCopyCanBeWithdrawnButNotDeleted() {
    String copy = add("");
    editor.mutate(
        "adjustStock(changes: [{bookId: %s, copyId: %s, delta: -1}], kind: SALE)"
            .formatted(emma, copy));

    assertThat(editor.error("mutation { deleteCopy(id: %s) }".formatted(copy)))
        .contains("Withdraw it instead");
    assertThat(editor.mutate("updateCopy(id: %s, input: {status: SOLD})".formatted(copy)))
        .isEqualTo("ValidationError");
    assertThat(
            editor.mutate(
                "updateCopy(id: %s, input: {status: WITHDRAWN}, expectedVersion: 1)"
                    .formatted(copy)))
        .isEqualTo("Conflict");
    assertThat(
            editor.mutate(
                "updateCopy(id: %s, input: {status: WITHDRAWN}, expectedVersion: 2)"
                    .formatted(copy)))
        .isEqualTo("Copy");
  }

  @Test
  void aCopyKeepsItsBarcodeInTheTrash() {
    String copy = add("barcode: 'B1'");
    String kim = editor.addBook("title: \"Kim\"");
    editor.get("mutation { deleteBook(id: %s) }".formatted(emma));

    assertThat(editor.get("{ node(id: %s) { id } }".formatted(copy)).isNull()).isTrue();
    assertThat(
            editor
                .mutate("addCopy(bookId: %s, input: {barcode: 'B1'})".formatted(kim), "")
                .get("message")
                .asText())
        .contains("a book in the trash");
    editor.mutate("restoreBook(id: %s)".formatted(emma));
    assertThat(imports.books("copies { id }").findValuesAsText("id")).containsExactly(copy);
  }

  @ParameterizedTest
  @ValueSource(strings = {"format=csv", "format=xlsx", "format=jsonl"})
  void anExportRestoresCopiesButNeverChangesAStatus(String format) {
    String sold =
        add(
            "barcode: '007', priceCents: 5, costCents: 2, currency: 'JPY', attributes: [{name:"
                + " 'a:b', value: '=1\\n"
                + "2'}]");
    add("location: 'Attic, \\u0022top\\u0022'");
    byte[] before = editor.fetch("/api/export?" + format).asByteArray();
    editor.mutate(
        "adjustStock(changes: [{bookId: %s, copyId: %s, delta: -1}], kind: SALE)"
            .formatted(emma, sold));
    String values =
        "{ barcode status location priceCents costCents currency attributes { name value } }";
    String fields = "copies " + values + " sold: copies(status: SOLD) " + values;
    JsonNode expected = imports.books(fields);
    byte[] after = editor.fetch("/api/export?" + format).asByteArray();

    assertThat(imports.run(BodyPublishers.ofByteArray(before)).get("copies").asInt()).isZero();
    assertThat(imports.books(fields)).isEqualTo(expected);
    Client.emptyCatalogue();
    assertThat(
            Imports.problems(imports.run(BodyPublishers.ofByteArray(after), "otherColumns=keep")))
        .isEmpty();
    assertThat(imports.books(fields)).isEqualTo(expected);
  }

  @Test
  void rowsBecomeCopiesOnceAndAnUndoLeavesTheSoldOne() {
    String file =
        """
        Accession No,Title,Author,Shelf,Price,Borrower
        A-1,Kim,Rudyard Kipling,R1,2.50,
        A-2,Kim,Rudyard Kipling,R4,3.00,Someone
        ,Walden,Henry Thoreau,R2,,
        ,Walden,Henry Thoreau,R2,,
        """;
    assertThat(Imports.problems(keep(file, "&dryRun=true"))).isEmpty();
    JsonNode job = keep(file, "");

    assertThat(Imports.problems(job)).isEmpty();
    assertThat(job.get("copies").asInt()).isEqualTo(4);
    assertThat(keep(file, "").get("copies").asInt()).isZero();
    JsonNode kim =
        imports
            .books(
                "id priceCents attributes { name } copies { id location priceCents attributes {"
                    + " name } }")
            .get(1);
    assertThat(kim.findValuesAsText("priceCents")).containsExactly("null", "250", "300");
    assertThat(kim.findValuesAsText("location")).containsExactly("R1", "R4");
    assertThat(kim.at("/copies/1").findValuesAsText("name"))
        .isEqualTo(kim.findValuesAsText("name"))
        .containsExactly("Borrower");

    imports.undo(keep(file.replace("R4", "R5"), ""), "");
    editor.mutate(
        "adjustStock(changes: [{bookId: %s, copyId: %s, delta: -1}], kind: SALE)"
            .formatted(kim.get("id").asText(), kim.at("/copies/0/id").asText()));
    assertThat(imports.undo(job, ", dryRun: true").get("deleted").asInt()).isOne();
    assertThat(imports.undo(job, "").get("deleted").asInt()).isOne();
    assertThat(imports.books("title available"))
        .isEqualTo(
            Client.quoted(
                "[{'title': 'Emma', 'available': null}, {'title': 'Kim', 'available': 0}]"));
  }

  @Test
  void ownBarcodesAreNoIsbnsAndTheJobNamesTheOption() {
    editor.mutate("updateBook(id: %s, input: {stock: 2})".formatted(emma));
    String file =
        """
        Book Title,Author,Barcode
        Emma,Jane Austen,2050000000014
        Kim,Rudyard Kipling,2050000000021
        """;

    JsonNode plain = imports.run(file);
    assertThat(Imports.problems(plain)).singleElement().asString().contains("copies=keep");
    assertThat(plain.get("listsCopies").asBoolean()).isTrue();
    assertThat(Imports.problems(keep(file, "")))
        .singleElement()
        .asString()
        .contains("counted twice");
    assertThat(Imports.problems(keep(file.replace("Emma", "Other"), "")))
        .singleElement()
        .asString()
        .contains("no book was added");
    assertThat(imports.books("title")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          245aKim 952aMAIN$cFIC$pB1 952aEAST$pB2$11          | B1 MAIN FIC AVAILABLE, B2 EAST MISSING
          245aKim 852bMAIN$hFIC 876pB1 876pB2$lEAST          | B1 MAIN AVAILABLE, B2 EAST AVAILABLE
          245aKim 852bMAIN$pB1 852bEAST$pB2                  | B1 MAIN AVAILABLE, B2 EAST AVAILABLE
          200aKim 995aMAIN$fB1$kR                            | B1 MAIN AVAILABLE
          """)
  void marcItemsBecomeCopies(String fields, String expected) {
    String record =
        Stream.of(fields.split(" "))
            .map(
                field ->
                    "<datafield tag='%s' ind1=' ' ind2=' '>%s</datafield>"
                        .formatted(
                            field.substring(0, 3),
                            Stream.of(field.substring(3).split("\\$"))
                                .map(
                                    part ->
                                        "<subfield code='%s'>%s</subfield>"
                                            .formatted(part.charAt(0), part.substring(1)))
                                .collect(Collectors.joining())))
            .collect(Collectors.joining());
    keep(
        "<record xmlns='http://www.loc.gov/MARC21/slim'><leader>00000nam a2200000 a 4500</leader>"
            + record
            + "</record>",
        "");

    assertThat(
            imports
                .books("copies { barcode location status }")
                .at("/1/copies")
                .valueStream()
                .map(
                    copy ->
                        copy.valueStream().map(JsonNode::asText).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(", ")))
        .isEqualTo(expected);
  }

  private JsonNode keep(String file, String options) {
    return imports.run(BodyPublishers.ofString(file), "copies=keep" + options);
  }

  private String add(String values) {
    return editor
        .mutate("addCopy(bookId: %s, input: {%s})".formatted(emma, values), "... on Copy { id }")
        .get("id")
        .asText();
  }
}
