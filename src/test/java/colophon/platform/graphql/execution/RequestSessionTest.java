package colophon.platform.graphql.execution;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.accounts.users.User;
import colophon.accounts.users.Users;
import colophon.platform.callers.Origin;
import colophon.platform.requests.RequestScopes;
import colophon.reviews.ReviewEvent;
import colophon.testing.Account;
import colophon.testing.Client;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.engine.spi.SessionImplementor;
import org.junit.jupiter.api.Test;

/** The session that Panache uses outside a transaction serves no stale entity and holds nothing. */
@QuarkusTest
class RequestSessionTest {
  private static final Origin ANONYMOUS = new Origin(null, "127.0.0.1");

  @Inject RequestScopes scopes;
  @Inject Planner planner;
  @Inject Operations operations;
  @Inject Users users;

  @Test
  void aQueryInABatchSeesTheMutationBeforeIt() {
    Client.emptyCatalogue();
    Client admin = Client.admin();
    String id = admin.addBook("title: \"Before\", isbn: \"9780141439518\"");
    String read = "{ bookByIsbn(isbn: \"9780141439518\") { ... on Book { title } } }";
    String write =
        "mutation { updateBook(id: " + id + ", input: {title: \"After\"}) { __typename } }";

    assertThat(batch(admin, read, write, read).findValuesAsText("title"))
        .containsExactly("Before", "After");
  }

  @Test
  void aLoginInABatchSeesThePasswordChangeBeforeIt() {
    Account reader = Account.create("READER");
    String login =
        "mutation { login(email: \"%s\", password: \"%s\") { __typename } }"
            .formatted(reader.email(), Account.PASSWORD);
    String change =
        "mutation { updateUser(id: %s, input: {password: \"another password\"}) { __typename } }"
            .formatted(reader.id());

    assertThat(batch(Client.admin(), login, change, login).findValuesAsText("__typename"))
        .containsExactly("Session", "User", "ValidationError");
  }

  /** A client cannot control which events share a request scope, so this test delivers them. */
  @Test
  void eachEventOfOneRequestScopeSeesTheCurrentRows() {
    Account reader = Account.create("READER");
    String id = reader.review(Client.admin().addBook("title: \"Reviewed\""), 2);
    var plan =
        planner.plan(
            new GraphQLRequest(
                "subscription { reviewAdded { review { rating } } }", null, Map.of(), Map.of()));
    ReviewEvent event = new ReviewEvent("cursor", Long.parseLong(id));

    List<Double> ratings =
        scopes.call(
            ANONYMOUS,
            deadline -> {
              Supplier<Double> deliver =
                  () ->
                      Client.json(
                              new String(
                                  operations.deliver(plan, event, deadline).json(),
                                  StandardCharsets.UTF_8))
                          .at("/data/reviewAdded/review/rating")
                          .asDouble();
              double before = deliver.get();
              reader
                  .client()
                  .get(
                      "mutation { updateReview(id: "
                          + id
                          + ", input: {rating: 5}) { __typename } }");
              return List.of(before, deliver.get());
            });

    assertThat(ratings).containsExactly(2.0, 5.0);
  }

  @Test
  void theConnectionReturnsToThePoolAfterEachRead() {
    Account reader = Account.create("READER");
    List<Supplier<User>> reads =
        List.of(
            () -> User.findById(Long.parseLong(reader.id())),
            () -> users.withEmail(reader.email()).orElseThrow());

    for (Supplier<User> read : reads) {
      boolean connected =
          scopes.call(
              ANONYMOUS,
              deadline -> {
                assertThat(read.get().email).isEqualTo(reader.email());
                return Panache.getEntityManager()
                    .unwrap(SessionImplementor.class)
                    .getJdbcCoordinator()
                    .getLogicalConnection()
                    .isPhysicallyConnected();
              });
      assertThat(connected).isFalse();
    }
  }

  private static JsonNode batch(Client caller, String... queries) {
    JsonNode body =
        Client.JSON.valueToTree(Stream.of(queries).map(query -> Map.of("query", query)).toList());
    return Client.json(caller.post(body.toString()).asString());
  }
}
