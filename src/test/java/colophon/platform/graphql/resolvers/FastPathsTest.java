package colophon.platform.graphql.resolvers;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.graphql.execution.RandomQueries;
import colophon.platform.graphql.schema.ServedSchema;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Statements;
import com.fasterxml.jackson.databind.JsonNode;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLTypeUtil;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same requests with the short cuts and without them must give the same bytes. */
@QuarkusTest
class FastPathsTest {
  @Inject ServedSchema served;
  @Inject Database database;

  private Client admin;
  private String bookId;

  @BeforeEach
  void fillCatalogue() {
    Client.emptyCatalogue();
    admin = Client.admin();
    bookId =
        admin.addBook(
            """
            title: "Die \\"Straße\\" 📚", subtitle: "s", description: "d\\ne", isbn: "9780306406157",
            language: "de", publisher: "p", published: "1983-04", pages: 600, genres: ["g", "h,{"],
            series: {name: "n", position: "2"}, coverUrl: "https://example.org/c", priceCents: 123456,
            currency: "EUR", stock: 3, costCents: 7, author: "One", credits: [{name: "Two", role: EDITOR}]
            """);
    admin.addBook("title: \"The Other\", sortTitle: \"Zed\", author: \"One\"");
    admin.addBook("title: \"Bare\"");
    database.execute(Sql.of("update author set bio = 'b', country = 'c', year_born = 1900"));
    Account.create("READER").review(bookId, 4.25);
    Account.create("READER").review(bookId, 1);
    database.execute(Sql.of("update review set comment = 'fine'"));
  }

  /** Finds a getter or a resolver that reads more than its {@code @Reads} says. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Book   | { books { %s } }
          Author | { authors { %s } }
          Review | { books { reviews { %s } } }
          User   | { books { reviews { user { %s } } } }
          """)
  void eachFieldAloneHasTheColumnsThatItNeeds(String type, String query) {
    for (GraphQLFieldDefinition field : served.schema().getObjectType(type).getFieldDefinitions()) {
      String selection =
          field.getName()
              + RandomQueries.requiredArguments(field)
              + (GraphQLTypeUtil.isLeaf(field.getType()) ? "" : " { __typename }");
      assertThat(sameEitherWay(admin, query.formatted(selection)).has("data")).isTrue();
    }
  }

  @Test
  void randomQueriesGetTheSameAnswersAndErrors() {
    RandomQueries queries = new RandomQueries(served.schema(), 7);
    List<List<String>> roots =
        List.of(
            List.of("books(limit: 3)", "Book"),
            List.of("authors(limit: 2)", "Author"),
            List.of("booksConnection(last: 2, orderBy: TITLE_DESC)", "BookConnection"),
            List.of("search(term: \"one\", limit: 2)", "Book"),
            List.of("bookByIsbn(isbn: \"9780306406157\")", "BookResult"),
            List.of("node(id: " + bookId + ")", "Node"));
    int withErrors = 0;
    for (int round = 0; round < 240; round++) {
      List<String> root = roots.get(round % roots.size());
      JsonNode answer =
          sameEitherWay(
              round % 5 == 0 ? admin : Client.anonymous(),
              "query($yes: Boolean = %s) { __typename @skip(if: $yes) %s %s }"
                  .formatted(round % 7 < 4, root.get(0), queries.selection(root.get(1), 4)));
      assertThat(answer.has("data")).as("%s", answer).isTrue();
      withErrors += answer.has("errors") ? 1 : 0;
    }
    assertThat(withErrors).isBetween(10, 120);
  }

  @Test
  void oneBatchLoadsWhatAllItsSelectionsNeed() {
    String query =
        "{ authors(limit: 1) { a: books(limit: 1) { pages } b: books(limit: 1) { ...F } } }"
            + " fragment F on Book { stock }";
    assertThat(sameEitherWay(admin, query).at("/data/authors/0"))
        .isEqualTo(Client.quoted("{'a': [{'pages': 600}], 'b': [{'stock': 3}]}"));
    assertThat(Statements.during(() -> Client.anonymous().get(query))).isEqualTo(2);
  }

  @Test
  void aGetterThatFailsIsReportedWithItsPath() {
    database.execute(Sql.of("update book set currency = 'nonsense' where stock = 3"));

    JsonNode thrown = sameEitherWay(admin, "{ books { title priceDisplay } }");
    assertThat(thrown.at("/errors/0/path"))
        .isEqualTo(Client.quoted("['books', 0, 'priceDisplay']"));
    assertThat(thrown.at("/data/books/1/title").asText()).isEqualTo("The Other");
  }

  @Test
  void aMissingValueMakesItsParentNull() {
    database.execute(
        Sql.of("alter table author alter name drop not null; update author set name = null"));
    try {
      JsonNode missing =
          sameEitherWay(
              admin, "{ book(id: " + bookId + ") { title credits { author { name } } } }");
      assertThat(missing.at("/errors/0/path"))
          .isEqualTo(Client.quoted("['book', 'credits', 0, 'author', 'name']"));
      assertThat(missing.at("/data/book").isNull()).isTrue();
    } finally {
      database.execute(
          Sql.of("update author set name = 'x'; alter table author alter name set not null"));
    }
  }

  @Test
  void aColumnThatNobodySelectedIsNotRead() {
    database.execute(Sql.of("alter table book rename description to hidden"));
    try {
      assertThat(admin.get("{ books { title } }")).hasSize(3);
      assertThat(admin.send("{ books { description } }").has("errors")).isTrue();
    } finally {
      database.execute(Sql.of("alter table book rename hidden to description"));
    }
  }

  private static JsonNode sameEitherWay(Client caller, String query) {
    String body = Client.JSON.createObjectNode().put("query", query).toString();
    QuarkusMock.installMockForType(new FastPaths(false), FastPaths.class);
    String ordinary = answer(caller, body);
    QuarkusMock.installMockForType(new FastPaths(true), FastPaths.class);
    // The space keeps the cache from answering.
    assertThat(answer(caller, body + " ")).as(query).isEqualTo(ordinary);
    return Client.json(ordinary);
  }

  /** Without the random id of an internal error. */
  private static String answer(Client caller, String body) {
    return caller.post(body).asString().replaceAll("\\w{8}(-\\w{4}){3}-\\w{12}", "id");
  }
}
