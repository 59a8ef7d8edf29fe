package colophon.platform.graphql.execution;

import static colophon.testing.Client.map;
import static colophon.testing.Client.quoted;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Statements;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class FederationTest {
  private static final String IDS = entities("... on Node { id }");

  @Test
  void entitiesComeInTheOrderAskedFromOneStatementForEachType() {
    Client admin = Client.admin();
    List<Map<String, Object>> asked = new ArrayList<>();
    for (int round = 0; round < 3; round++) {
      Account reader = Account.create(admin, "READER");
      String book = admin.addBook("title: \"Tides\", author: \"Federated " + round + "\"");
      String author =
          admin.get("{ book(id: " + book + ") { author { id } } }").at("/author/id").asText();
      asked.add(0, reference("Book", book));
      asked.add(reference("User", reader.id()));
      asked.add(0, reference("Review", reader.review(book, 4)));
      asked.add(reference("Author", author));
      asked.add(reference("Book", book));
    }
    String query = entities("__typename ... on Node { id }");
    JsonNode expected = Client.JSON.valueToTree(asked);

    int statements =
        Statements.during(
            () -> assertThat(Client.anonymous().get(query, "r", asked)).isEqualTo(expected));

    assertThat(statements).isEqualTo(4);
  }

  @Test
  void anIdMayBeANumberAndAnUnknownOneIsNull() {
    String book = Client.admin().addBook("title: \"Tides\"");
    List<Map<String, Object>> asked =
        List.of(
            reference("Book", "abc"),
            reference("Book", book + ".5"),
            reference("Book", "18446744073709551617"),
            reference("User", book),
            reference("Book", Long.valueOf(book)));

    assertThat(Client.anonymous().get(IDS, "r", asked))
        .isEqualTo(quoted("[null, null, null, null, {'id': '" + book + "'}]"));
    assertThat(Client.anonymous().get(IDS, "r", List.of())).isEqualTo(quoted("[]"));
  }

  @Test
  void theIdOfAMergedBookLeadsToTheOneThatRemains() {
    Client admin = Client.admin();
    String kept = admin.addBook("title: \"Tides\"");
    String gone = admin.addBook("title: \"Tides, again\"");
    admin.get(
        "mutation { mergeBooks(duplicateId: %s, intoId: %s) { __typename } }"
            .formatted(gone, kept));

    assertThat(admin.get(IDS, "r", List.of(reference("Book", gone))).at("/0/id").asText())
        .isEqualTo(kept);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {__typename: "Book"}             | needs an id, as a string or a number
          {__typename: "Book", id: null}   | needs an id, as a string or a number
          {__typename: "Book", id: [null]} | needs an id, as a string or a number
          {__typename: "Genre", id: 1}     | needs a __typename that is one of Author, Book, Borrower, Copy, LibraryEntry, Loan, Reservation, Review, User, Work
          {__typename: 1, id: 1}           | needs a __typename that is one of Author, Book, Borrower, Copy, LibraryEntry, Loan, Reservation, Review, User, Work
          {id: 1}                          | needs a __typename that is one of Author, Book, Borrower, Copy, LibraryEntry, Loan, Reservation, Review, User, Work
          7                                | must be an object with __typename and id
          """)
  void aFaultyRepresentationIsNamed(String faulty, String problem) {
    String query =
        "{ _entities(representations: [{__typename: \"Book\", id: 1}, %s]) { __typename } }";

    assertThat(Client.anonymous().error(query.formatted(faulty)))
        .isEqualTo("BAD_USER_INPUT: representations[1] " + problem + ".");
  }

  @Test
  void protectedFieldsAreGuardedForEachEntity() {
    Account owner = Account.create("READER");
    Account other = Account.create("READER");
    List<Map<String, Object>> asked =
        List.of(reference("User", owner.id()), reference("User", other.id()));
    String query = entities("... on User { email }");

    JsonNode answer = owner.client().send(query, "r", asked);

    assertThat(answer.at("/data/_entities"))
        .isEqualTo(quoted("[{'email': '" + owner.email() + "'}, {'email': null}]"));
    assertThat(answer.at("/errors/0/extensions/code").asText()).isEqualTo("FORBIDDEN");
    assertThat(Client.anonymous().error(query, "r", asked)).startsWith("UNAUTHENTICATED");
  }

  @Test
  void eachRepresentationCountsInTheCost() {
    String selection = "... on Author { books(limit: 100) { id } }";
    String literal = "{ _entities(representations: [%s]) { " + selection + " } }";
    Map<String, Object> author = reference("Author", "0");
    Client client = Client.anonymous();

    assertThat(client.get(entities(selection), "r", nCopies(400, author))).hasSize(400);
    assertThat(client.error(entities(selection), "r", nCopies(600, author))).startsWith("COST_");
    assertThat(client.error(literal.formatted("{__typename: \"Author\", id: 0} ".repeat(600))))
        .startsWith("COST_");
  }

  @Test
  void theSdlCarriesKeysAndDeprecations() {
    assertThat(Client.anonymous().get("{ _service { sdl } }").get("sdl").asText())
        .startsWith("extend schema @link(")
        .contains("type Book implements Node @key(fields: \"id\")")
        .contains("type PageInfo @shareable")
        .contains("fullName: String! @deprecated(reason: \"Use displayName.\")")
        .doesNotContain("_entities");
  }

  private static String entities(String selection) {
    return "query($r: [_Any!]!) { _entities(representations: $r) { " + selection + " } }";
  }

  private static Map<String, Object> reference(String type, Object id) {
    return map("__typename", type, "id", id);
  }
}
