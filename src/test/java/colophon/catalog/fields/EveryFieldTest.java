package colophon.catalog.fields;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A field that is added to BookInput fails here until nothing loses it unnoticed. */
@QuarkusTest
class EveryFieldTest {
  /** Each field as it is given, which is also how it is read. */
  private static final JsonNode BOOK =
      Client.quoted(
          """
          {'title': 'Mort', 'subtitle': 'A Novel', 'sortTitle': 'Discworld 4', 'description': 'An apprentice.',
           'isbn': '9780547928227', 'language': 'en', 'publisher': 'Gollancz', 'published': '1987',
           'pages': 272, 'genres': ['Fantasy'], 'series': {'name': 'Discworld', 'position': '4'},
           'coverUrl': 'https://example.org/mort.jpg', 'priceCents': 999, 'currency': 'GBP',
           'stock': 7, 'costCents': 500, 'format': 'PAPERBACK', 'edition': '2nd, revised',
           'originalScript': 'Мор', 'volume': 'II', 'popularity': 1200, 'identifiers': [{'scheme': 'sku', 'value': 'M-4'}],
           'attributes': [{'name': 'Shelf mark', 'value': 'A3'}]}
          """);

  /** They are read in another shape, and have tests of their own. */
  private static final List<String> CREDITS = List.of("author", "credits");

  private Imports imports;
  private Client editor;
  private String id;

  @BeforeEach
  void addTheBook() {
    imports = Imports.intoEmptyCatalogue();
    editor = imports.editor();
    String add = "mutation ($b: BookInput!) { addBook(input: $b) { ... on Book { id } } }";
    id = editor.get(add, "b", BOOK).get("id").asText();
  }

  @Test
  void theBookHasEveryFieldAndIsStoredWhole() {
    JsonNode input = editor.get("{ __type(name: \"BookInput\") { inputFields { name } } }");
    assertThat(input.findValuesAsText("name"))
        .filteredOn(name -> !CREDITS.contains(name) && !BOOK.has(name))
        .as("fields to add to BOOK")
        .isEmpty();
    assertThat(theBook()).isEqualTo(BOOK);
  }

  @Test
  void aMergeCarriesEveryFieldOver() {
    String survivor = editor.addBook("title: \"Mort\"");
    editor.get(
        "mutation { mergeBooks(duplicateId: %s, intoId: %s) { __typename } }"
            .formatted(id, survivor));
    assertThat(theBook()).isEqualTo(BOOK);
  }

  @Test
  void anImportKeepsTheFieldsThatItDoesNotName() {
    imports.run("isbn,stock\n9780547928227,8\n");
    assertThat(theBook()).isEqualTo(BOOK.<ObjectNode>deepCopy().put("stock", 8));
  }

  @Test
  void anExportHoldsEveryField() {
    String file = editor.fetch("/api/export").asString();
    Client.emptyCatalogue();
    imports.run(file);
    assertThat(theBook()).isEqualTo(BOOK);
  }

  @Test
  void everyInputFieldIsDescribed() {
    List<String> described =
        BookFields.all().stream().map(BookField::inputField).distinct().toList();

    for (String input : List.of("BookInput", "BookPatch")) {
      assertThat(
              editor
                  .get("{ __type(name: \"" + input + "\") { inputFields { name } } }")
                  .findValuesAsText("name"))
          .as("the fields of %s, compared with BookFields", input)
          .filteredOn(name -> !CREDITS.contains(name))
          .containsExactlyInAnyOrderElementsOf(described);
    }
  }

  @Test
  void aPatchSetsEveryField() {
    Client.emptyCatalogue();
    String other = editor.addBook("title: \"Other\"");

    editor.get(
        "mutation ($id: ID!, $b: BookPatch!) { updateBook(id: $id, input: $b) { __typename } }",
        "id",
        other,
        "b",
        BOOK);

    assertThat(theBook()).isEqualTo(BOOK);
  }

  @Test
  void historyShowsEveryFieldAndARevertBringsItBack() {
    Map<String, Object> cleared = new LinkedHashMap<>();
    BOOK.forEachEntry((name, value) -> cleared.put(name, value.isArray() ? List.of() : null));
    cleared.putAll(Map.of("title", "Other", "currency", "EUR", "stock", 8));

    editor.get(
        "mutation ($id: ID!, $b: BookPatch!) { updateBook(id: $id, input: $b) { __typename } }",
        "id",
        id,
        "b",
        cleared);

    assertThat(imports.books("history { changes { field } }").at("/0/history"))
        .hasSize(2)
        .allSatisfy(
            revision ->
                assertThat(revision.findValuesAsText("field")).hasSameElementsAs(cleared.keySet()));
    editor.mutate("revertBook(id: %s, toVersion: 1)".formatted(id));
    assertThat(theBook()).isEqualTo(BOOK.<ObjectNode>deepCopy().put("stock", 8));
  }

  @Test
  void theTrashKeepsEveryField() {
    editor.get("mutation { deleteBook(id: %s) }".formatted(id));
    editor.mutate("restoreBook(id: %s)".formatted(id));
    assertThat(theBook()).isEqualTo(BOOK);
  }

  @Test
  void anUndoTakesBackEveryField() {
    String file = editor.fetch("/api/export").asString();
    Client.emptyCatalogue();
    editor.addBook("title: \"Other\", isbn: " + BOOK.get("isbn"));
    JsonNode before = theBook();
    JsonNode job = imports.run(file);
    assertThat(theBook()).isEqualTo(BOOK);

    imports.undo(job, "");

    assertThat(theBook()).isEqualTo(before);
  }

  @Test
  void restShowsEveryFieldThatGraphQLShowsToTheSameCaller() {
    for (Client caller : List.of(editor, Client.anonymous())) {
      JsonNode rest = Client.json(caller.fetch("/api/books/" + id).asString());
      JsonNode graphQL =
          caller.send("{ book(id: " + id + ") { " + selection(BOOK) + " } }").at("/data/book");
      BOOK.fieldNames()
          .forEachRemaining(
              name ->
                  assertThat(rest.get(name))
                      .as(name)
                      .isEqualTo(graphQL.get(name).isNull() ? null : graphQL.get(name)));
    }
  }

  @Test
  void aPlainSheetGivesEveryField() {
    Client.emptyCatalogue();
    Map<String, String> cells = new LinkedHashMap<>();
    BOOK.forEachEntry(
        (name, value) -> cells.put(name, value.isArray() ? value.get(0).asText() : value.asText()));
    // A sheet has amounts in whole units and the series as text, and no column for a sort title.
    cells
        .keySet()
        .removeAll(List.of("priceCents", "costCents", "sortTitle", "identifiers", "attributes"));
    cells.putAll(Map.of("SKU", "M-4", "Shelf mark", "A3"));
    cells.putAll(Map.of("price", "9.99", "cost", "5.00", "series", "Discworld #4"));

    imports.run(
        BodyPublishers.ofString(
            String.join(";", cells.keySet()) + "\n" + String.join(";", cells.values())),
        "otherColumns=keep&column=popularity:popularity");

    assertThat(theBook()).isEqualTo(BOOK.<ObjectNode>deepCopy().put("sortTitle", "Mort"));
  }

  private ObjectNode theBook() {
    JsonNode books = imports.books(selection(BOOK));
    assertThat(books).hasSize(1);
    return (ObjectNode) books.get(0);
  }

  private static String selection(JsonNode object) {
    StringBuilder fields = new StringBuilder();
    object.forEachEntry(
        (name, value) -> {
          JsonNode item = value.isArray() ? value.get(0) : value;
          fields.append(name).append(item.isObject() ? "{" + selection(item) + "}" : " ");
        });
    return fields.toString();
  }
}
