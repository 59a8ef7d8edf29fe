package colophon.catalog.books;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Account;
import colophon.testing.Client;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class IdentifiersAndAttributesTest {

  private static final String RESULT =
      " { __typename ... on Conflict { existingId } ... on ValidationError { field } } }";

  private Client editor;
  private String emma;

  @BeforeEach
  void addABook() {
    Client.emptyCatalogue();
    editor = Client.admin();
    emma =
        editor.addBook(
            """
            title: "Emma", isbn: "9780141439587",
            identifiers: [{scheme: "SKU", value: "E-1"}, {scheme: "isbn", value: "0-441-17271-7"},
                          {scheme: "isbn", value: "0141439580"}, {scheme: "oclc", value: "77"}],
            attributes: [{name: "Shelf Mark", value: "A3"}, {name: "Bought from", value: "A friend"}]
            """);
  }

  @Test
  void identifiersAreNormalisedAndFindTheirBook() {
    String other =
        editor.addBook("title: \"Other\", identifiers: [{scheme: \"oclc\", value: \"77\"}]");

    assertThat(
            editor
                .get("{ book(id: " + emma + ") { identifiers { value } } }")
                .findValuesAsText("value"))
        .containsExactly("E-1", "9780441172719", "77");
    assertThat(idsWith("sku", "E-1")).containsExactly(emma);
    assertThat(idsWith("isbn", "0141439580")).containsExactly(emma);
    assertThat(idsWith("oclc", "77")).containsExactly(emma, other);
    assertThat(idsWith("isbn", "nonsense")).isEmpty();
    assertThat(
            editor
                .get("{ bookByIsbn(isbn: \"0441172717\") { ... on Book { id } } }")
                .get("id")
                .asText())
        .isEqualTo(emma);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "identifiers: [{scheme: \"sku\", value: \"E-1\"}]",
        "identifiers: [{scheme: \"isbn\", value: \"9780141439587\"}]",
        "identifiers: [{scheme: \"isbn\", value: \"9780441172719\"}]",
        "isbn: \"9780441172719\""
      })
  void aTakenSkuOrIsbnIsAConflict(String field) {
    String other = editor.addBook("title: \"Other\"");

    for (String call :
        List.of("addBook(input: {title: \"Copy\", ", "updateBook(id: " + other + ", input: {")) {
      assertThat(
              editor.get("mutation { " + call + field + "})" + RESULT).get("existingId").asText())
          .isEqualTo(emma);
    }
  }

  @Test
  void aSkuIsFreeOnceItsBookDropsIt() {
    editor.get("mutation { updateBook(id: " + emma + ", input: {identifiers: null})" + RESULT);

    String next =
        editor.addBook("title: \"Next\", identifiers: [{scheme: \"sku\", value: \"E-1\"}]");

    assertThat(idsWith("sku", "E-1")).containsExactly(next);
  }

  @Test
  void othersSeeOnlyThePublicAttributes() {
    String query = "{ book(id: " + emma + ") { attributes { value } } }";

    assertThat(editor.get(query).findValuesAsText("value")).containsExactly("A3", "A friend");
    for (Client caller : List.of(Client.anonymous(), Account.create("READER").client())) {
      assertThat(caller.get(query).findValuesAsText("value")).containsExactly("A3");
      assertThat(caller.fetch("/api/books").asString()).contains("A3").doesNotContain("friend");
    }
  }

  @Test
  void inputPastALimitIsAViolation() {
    String tooMany =
        IntStream.rangeClosed(0, 100)
            .mapToObj("{name: \"%d\", value: \"x\"}"::formatted)
            .collect(Collectors.joining());
    for (String field :
        List.of(
            "attributes: [" + tooMany + "]",
            "attributes: [{name: \"a\", value: \"1\"}, {name: \"A\", value: \"2\"}]",
            "attributes: [{name: \"a\", value: \"" + "x".repeat(20_001) + "\"}]",
            "identifiers: [{scheme: \"a b\", value: \"1\"}]",
            "identifiers: [{scheme: \"isbn\", value: \"9780141439588\"}]",
            "popularity: -1")) {
      assertThat(
              editor
                  .get("mutation { addBook(input: {title: \"x\", " + field + "})" + RESULT)
                  .get("field")
                  .asText())
          .isEqualTo(field.substring(0, field.indexOf(':')));
    }
  }

  private static List<String> idsWith(String scheme, String value) {
    return Client.anonymous()
        .get(
            "query($s: String!, $v: String!) { booksByIdentifier(scheme: $s, value: $v) { id } }",
            "s",
            scheme,
            "v",
            value)
        .findValuesAsText("id");
  }
}
