package colophon.accounts;

import static colophon.testing.Client.map;
import static colophon.testing.Client.quoted;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Together;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccountTest {
  private static final String LOGIN =
      "mutation($e: String!, $p: String!) { login(email: $e, password: $p) { __typename ... on"
          + " ValidationError { message field } } }";
  private static final String REGISTER =
      "mutation($in: UserInput!) { register(input: $in) { __typename ... on Conflict { existingId }"
          + " ... on ValidationError { violations { field } } ... on Session { token user {"
          + " displayName } } } }";
  private static final String UPDATE =
      "mutation($id: ID!, $in: UserPatch!) { updateUser(id: $id, input: $in) { __typename ... on"
          + " ValidationError { field } } }";
  private static final String ME = "{ currentUser { id } }";

  @Inject Database database;

  @Test
  void aReaderRegistersAndLogsOut() {
    JsonNode session =
        register("Reader.One@Example.org", Account.PASSWORD, "reader.one@example.org");
    assertThat(session.at("/user/displayName").asText()).matches("User \\d+");
    Client reader = Client.anonymous().withToken(session.get("token").asText());
    assertThat(reader.get("{ currentUser { email role isActive } }"))
        .isEqualTo(
            quoted("{'email': 'Reader.One@Example.org', 'role': 'READER', 'isActive': true}"));
    assertThat(register("READER.ONE@example.ORG", Account.PASSWORD, null))
        .isEqualTo(quoted("{'__typename': 'Conflict', 'existingId': null}"));
    assertThat(reader.get("mutation { logout }").asBoolean()).isTrue();
    assertThat(reader.error(ME)).startsWith("UNAUTHENTICATED");
    assertThat(Client.anonymous().get(ME).isNull()).isTrue();
    assertThat(register("no address", "eleven char", null).findValuesAsText("field"))
        .containsExactly("email", "password");
  }

  @Test
  void aLongPasswordCountsToItsEndInAnyUnicodeForm() {
    String start = "pässwörd🔑".repeat(10);
    register("long@example.org", start + "a", null);
    assertThat(login("long@example.org", start + "b").has("message")).isTrue();
    assertThat(
            login("LONG@example.org", Normalizer.normalize(start + "a", Normalizer.Form.NFD))
                .get("__typename")
                .asText())
        .isEqualTo("Session");
  }

  @Test
  void aWrongPasswordAndAnUnknownAddressLookAlikeAndAreSlowedAlike() {
    Account known = Account.create("READER");
    for (int attempt = 0; attempt < 10; attempt++) {
      assertThat(login(known.email(), "wrong")).isEqualTo(login("nobody@example.org", "wrong"));
    }
    for (String email : List.of(known.email(), "nobody@example.org")) {
      assertThat(Client.anonymous().error(LOGIN, "e", email, "p", Account.PASSWORD))
          .matches("RATE_LIMITED: .*Try again in \\d\\d? s.");
    }
    assertThat(Account.create("READER").client().get(ME).has("id"))
        .as("other accounts are not held up")
        .isTrue();
  }

  @Test
  void aPasswordChangeNeedsTheOldOneAndEndsOtherSessions() {
    Account user = Account.create("READER");
    Client elsewhere = Client.anonymous().login(user.email(), Account.PASSWORD);
    assertThat(update(user.client(), user, "password", "a new long password"))
        .isEqualTo("currentPassword");
    assertThat(update(user.client(), user, "email", "new@example.org", "currentPassword", "wrong"))
        .isEqualTo("currentPassword");
    assertThat(
            update(
                user.client(),
                user,
                "password",
                "a new long password",
                "currentPassword",
                Account.PASSWORD))
        .isEqualTo("User");
    assertThat(elsewhere.error(ME)).startsWith("UNAUTHENTICATED");
    assertThat(user.client().get(ME).get("id").asText()).isEqualTo(user.id());
    assertThat(login(user.email(), "a new long password").has("message")).isFalse();
  }

  @Test
  void roleChangesDeactivationAndExpiryHoldAtOnce() {
    Account user = Account.create("EDITOR");
    Client program = mint(user.client(), "");
    String edit = "mutation { deleteBook(id: 0) }";
    assertThat(program.get(edit).asBoolean()).isFalse();
    update(Client.admin(), user, "role", "READER");
    assertThat(List.of(program.error(edit), user.client().error(edit)))
        .allMatch(error -> error.startsWith("FORBIDDEN"));
    update(Client.admin(), user, "isActive", false);
    assertThat(List.of(program.error(ME), user.client().error(ME)))
        .allMatch(error -> error.startsWith("UNAUTHENTICATED"));
    assertThat(login(user.email(), Account.PASSWORD).has("message")).isTrue();

    Account expiring = Account.create("READER");
    assertThat(
            database.execute(
                Sql.of(
                    "update token set expires_at = expires_at - interval '14 days' where user_id ="
                        + " ?",
                    Long.valueOf(expiring.id()))))
        .isEqualTo(1);
    assertThat(expiring.client().error(ME)).startsWith("UNAUTHENTICATED");
  }

  @Test
  void anApiTokenMintsNothingStrongerOrLongerLived() {
    Account user = Account.create("EDITOR");
    Client weak = mint(user.client(), "role: READER, expiresAt: \"2999-01-01T01:00:00+01:00\"");
    assertThat(
            weak.get(
                    "mutation { createApiToken(label: \"x\", role: EDITOR, expiresAt:"
                        + " \"2999-01-02T00:00:00Z\") { ... on ValidationError { violations { field"
                        + " } } } }")
                .findValuesAsText("field"))
        .containsExactly("role", "expiresAt");
    Client child = mint(weak, "");
    JsonNode tokens =
        user.client().get("{ currentUser { apiTokens { id role expiresAt } } }").get("apiTokens");
    assertThat(tokens.findValuesAsText("role")).containsExactly("READER", "READER");
    assertThat(tokens.findValuesAsText("expiresAt")).containsOnly("2999-01-01T00:00:00Z");
    assertThat(
            user.client()
                .get("mutation($id: ID!) { revokeApiToken(id: $id) }", "id", tokens.at("/0/id"))
                .asBoolean())
        .isTrue();
    assertThat(List.of(weak.error(ME), child.error(ME)))
        .allMatch(error -> error.startsWith("UNAUTHENTICATED"));
  }

  @Test
  void secretsAreStoredOnlyAsHashes() {
    Account user = Account.create("READER");
    assertThat(
            database.rows(
                Sql.of(
                    "select concat(t, p, u) from token t join password p using (user_id) join"
                        + " user_account u on u.id = user_id where user_id = ?",
                    Long.valueOf(user.id())),
                row -> row.getString(1)))
        .singleElement()
        .asString()
        .contains("$2a$")
        .doesNotContain(user.client().token().substring(9), Account.PASSWORD);
  }

  @Test
  void aReaderCannotSetAdminFieldsOnThemselves() {
    Account user = Account.create("READER");
    for (Map<String, Object> patch :
        List.of(map("role", "ADMIN"), map("isActive", true), map("adminNotes", null))) {
      assertThat(user.client().error(UPDATE, "id", user.id(), "in", patch)).startsWith("FORBIDDEN");
    }
  }

  @Test
  void aBatchedOwnerFieldIsJudgedForEachUserAndEachRequest() {
    Account owner = Account.create("READER");
    Account other = Account.create("READER");
    mint(other.client(), "");
    String book = Client.admin().addBook("title: \"x\"");
    owner.review(book, 1);
    other.review(book, 2);
    String query =
        "{ book(id: %s) { reviews { user { t: apiTokens { label } } } } }".formatted(book);
    assertThat(other.client().send(query).findValues("t"))
        .containsExactly(quoted("[{'label': 'x'}]"), quoted("null"));
    assertThat(owner.client().send(query).findValues("t"))
        .containsExactly(quoted("null"), quoted("[]"));
  }

  @Test
  void twoAdminsCannotRemoveEachOtherAtOnce() {
    List<String> removals =
        List.of(
            "deleteUser(id: %s)",
            "updateUser(id: %s, input: {role: EDITOR}) { __typename }",
            "updateUser(id: %s, input: {isActive: false}) { __typename }");
    try {
      for (int round = 0; round < 9; round++) {
        List<Account> admins = List.of(Account.create("ADMIN"), Account.create("ADMIN"));
        database.execute(
            Sql.of(
                "update user_account set role = 'EDITOR' where role = 'ADMIN' and id < ?",
                Long.valueOf(admins.get(0).id())));
        List<String> used = List.of(removals.get(round / 3), removals.get(round % 3));
        Together.run(
            2,
            index ->
                admins
                    .get(index)
                    .client()
                    .send(
                        "mutation { "
                            + used.get(index).formatted(admins.get(1 - index).id())
                            + " }"));
        assertThat(
                database.longs(
                    Sql.of("select id from user_account where role = 'ADMIN' and active")))
            .hasSize(1);
        restoreAdmin();
      }
    } finally {
      restoreAdmin();
    }
  }

  @Test
  void preferencesComeBackUnchanged() {
    Account user = Account.create("READER");
    String preferences =
        "{\"z\":[null,1.50,{\"\":\"\\u0000é\"}],\"a\":123456789012345678901234567890,\"n\":null}";
    String body =
        "{\"query\": \"mutation($p: JSON) { updateUser(id: %s, input: {preferences: $p}) { __typename } }\", \"variables\": {\"p\": %s}}"
            .formatted(user.id(), preferences);
    assertThat(post(user, body)).contains("\"User\"");
    assertThat(post(user, "{\"query\": \"{ currentUser { preferences } }\"}"))
        .contains(preferences);
    assertThat(
            user.client()
                .get(
                    "mutation { updateUser(id: %s, input: {preferences: {a: [null]}}) { ... on User { preferences } } }"
                        .formatted(user.id())))
        .isEqualTo(quoted("{'preferences': {'a': [null]}}"));
    assertThat(update(user.client(), user, "preferences", List.of())).isEqualTo("preferences");
    assertThat(update(user.client(), user, "preferences", map("a", "x".repeat(16_384))))
        .isEqualTo("preferences");
  }

  @Test
  void introspectionShowsTheDeprecation() {
    assertThat(
            Client.anonymous()
                .get(
                    "{ __type(name: \"User\") { fields(includeDeprecated: true) { name"
                        + " deprecationReason } } }")
                .get("fields"))
        .contains(quoted("{'name': 'fullName', 'deprecationReason': 'Use displayName.'}"));
  }

  private void restoreAdmin() {
    database.execute(
        Sql.of("update user_account set role = 'ADMIN' where email = ?", Client.ADMIN_EMAIL));
  }

  private static String post(Account user, String body) {
    return user.client().post(body).asString();
  }

  private static JsonNode register(String email, String password, String firstName) {
    return Client.anonymous()
        .get(REGISTER, "in", map("email", email, "password", password, "firstName", firstName));
  }

  private static JsonNode login(String email, String password) {
    return Client.anonymous().get(LOGIN, "e", email, "p", password);
  }

  /** The field of the first violation, or else the result's type. */
  private static String update(Client caller, Account user, Object... patch) {
    JsonNode result = caller.get(UPDATE, "id", user.id(), "in", map(patch));
    return result.get(result.has("field") ? "field" : "__typename").asText();
  }

  private static Client mint(Client caller, String arguments) {
    return caller.withToken(
        caller
            .get(
                "mutation { createApiToken(label: \"x\" "
                    + arguments
                    + ") { ... on Session { token } } }")
            .get("token")
            .asText());
  }

  @Test
  void addressesThatDifferInAPointAreDifferentAccounts() {
    String create = "createUser(input: {email: \"%s\", password: \"a password for tests\"})";
    String dotted =
        Client.admin()
            .mutate(create.formatted("ann.lee@points.example.org"), "... on User { id }")
            .get("id")
            .asText();

    assertThat(Client.admin().mutate(create.formatted("annlee@points.example.org")))
        .isEqualTo("User");
    assertThat(
            Client.anonymous()
                .login("Ann.Lee@points.example.org", "a password for tests")
                .get("{ currentUser { id } }")
                .get("id")
                .asText())
        .isEqualTo(dotted);
  }
}
