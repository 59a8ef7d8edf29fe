package colophon.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import colophon.testing.Socket;
import colophon.testing.Together;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class VisibleUsersIT {
  @Test
  void othersSeeOnlyUsersWithAPublishedReview(@TempDir Path folder) throws Exception {
    Map<String, String> settings =
        Map.of("COLOPHON_ACCOUNTS_VISIBLE", "reviewers", "COLOPHON_ACCOUNTS_BCRYPT_COST", "4");
    try (PackagedServer server = PackagedServer.start(folder, settings)) {
      Client anyone = Client.at(server.url());
      Client admin = anyone.login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
      Account user = Account.create(admin, "EDITOR");
      Client editor = Account.create(admin, "EDITOR").client();
      List<Client> others = List.of(anyone, Account.create(admin, "READER").client(), editor);
      new Imports(user.client()).run("title\nEmma\n");
      user.client()
          .data(
              "mutation { deleteBook(id: %s) }"
                  .formatted(user.client().addBook("title: \"Gone\"")));
      String book = admin.get("{ books { id } }").at("/0/id").asText();

      assertThat(others).allSatisfy(other -> assertThat(lookups(other, user)).isZero());
      assertThat(mentions(editor)).isZero();
      for (Client allowed : List.of(admin, user.client())) {
        assertThat(List.of(lookups(allowed, user), mentions(allowed))).containsOnly(3);
      }

      try (Socket own = Socket.open(user.client())) {
        own.start("1", "subscription { userUpdated(id: %s) { id } }".formatted(user.id()));
        CompletableFuture<JsonNode> event = Together.start(own::event);
        // The protocol does not say when a subscription is in place, so the change is repeated.
        await()
            .until(
                () -> {
                  admin.mutate(
                      "updateUser(id: %s, input: {firstName: 'Ann', adminNotes: '%s'})"
                          .formatted(user.id(), UUID.randomUUID()));
                  return event.isDone();
                });
        assertThat(event.join().get("id").asText()).isEqualTo(user.id());
      }

      user.review(book, 4);
      assertThat(others).allSatisfy(other -> assertThat(lookups(other, user)).isEqualTo(3));
      assertThat(
              anyone
                  .get("{ books { reviews { user { displayName } } } }")
                  .findValuesAsText("displayName"))
          .containsExactly("Ann");
      assertThat(mentions(editor)).isEqualTo(3);

      admin.data("mutation { deleteBook(id: %s) }".formatted(book));
      assertThat(others)
          .as("with the review in the trash")
          .allSatisfy(other -> assertThat(lookups(other, user)).isZero());
    }
  }

  /** How many of the three ways to ask for an id find the user. */
  private static int lookups(Client caller, Account user) {
    String query =
        """
        { user(id: %1$s) { displayName } node(id: %1$s) { ... on User { displayName } }
          _entities(representations: [{__typename: "User", id: %1$s}]) { ... on User { displayName } } }
        """;
    return caller.data(query.formatted(user.id())).findValues("displayName").size();
  }

  /** How many of the three records of the user's work name them. */
  private static int mentions(Client editor) {
    String query =
        "{ books { history { user { id } } } importJobs { user { id } } deletedBooks { deletedBy {"
            + " id } } }";
    return editor.data(query).findValues("id").size();
  }
}
