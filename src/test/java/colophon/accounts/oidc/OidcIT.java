package colophon.accounts.oidc;

import static colophon.testing.Client.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.OidcProvider;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import colophon.testing.Together;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class OidcIT {
  private static final String ME = "{ currentUser { id email role displayName } }";

  @TempDir static Path folder;
  private static OidcProvider provider;
  private static PackagedServer server;

  @BeforeAll
  static void start() throws Exception {
    provider = new OidcProvider();
    server =
        PackagedServer.start(
            folder,
            Map.of(
                "QUARKUS_OIDC_AUTH_SERVER_URL",
                provider.url(),
                "QUARKUS_OIDC_ROLES_ROLE_CLAIM_PATH",
                "roles"));
  }

  @AfterAll
  static void stop() {
    server.close();
    provider.close();
  }

  @Test
  void aSubjectIsOneUserWhoseRoleFollowsTheClaim() throws Exception {
    Client editor =
        bearer(
            provider.token(
                "one",
                "roles",
                List.of("Editor"),
                "given_name",
                "Reader",
                "email",
                "one@example.org",
                "email_verified",
                true));
    List<JsonNode> first = Together.run(4, request -> editor.get(ME));
    String id = first.get(0).get("id").asText();
    assertThat(first)
        .containsOnly(
            quoted(
                "{'id': '%s', 'email': 'one@example.org', 'role': 'EDITOR', 'displayName': 'Reader'}"
                    .formatted(id)));
    editor.addBook("title: \"x\"");
    assertThat(editor.fetch("/api/imports/0").statusCode()).isEqualTo(404);

    Client demoted = bearer(provider.token("one"));
    assertThat(demoted.get(ME).get("id").asText()).isEqualTo(id);
    assertThat(demoted.error("mutation { deleteBook(id: 0) }")).startsWith("FORBIDDEN");
    assertThat(demoted.fetch("/api/imports/0").statusCode()).isEqualTo(403);

    admin()
        .get(
            "mutation { updateUser(id: %s, input: {isActive: false}) { __typename } }"
                .formatted(id));
    assertThat(demoted.error(ME)).startsWith("UNAUTHENTICATED");
  }

  @Test
  void aProvidersUserGetsIntoAPrivateCatalogue(@TempDir Path other) throws Exception {
    var settings =
        Map.of("QUARKUS_OIDC_AUTH_SERVER_URL", provider.url(), "COLOPHON_CATALOG_PRIVATE", "true");
    try (PackagedServer closed = PackagedServer.start(other, settings)) {
      Client anonymous = Client.at(closed.url());
      Client newcomer = anonymous.withToken(provider.token("newcomer"));

      assertThat(anonymous.error("{ books { id } }")).startsWith("UNAUTHENTICATED");
      assertThat(newcomer.get("{ books { id } }")).isEqualTo(quoted("[]"));
      assertThat(newcomer.fetch("/api/books").statusCode()).isEqualTo(200);
    }
  }

  @Test
  void anAddressTakesOverNoAccount() throws Exception {
    JsonNode stranger =
        bearer(provider.token("two", "email", Client.ADMIN_EMAIL, "email_verified", true)).get(ME);
    assertThat(stranger.get("id")).isNotEqualTo(admin().get(ME).get("id"));
    assertThat(List.of(stranger.get("role"), stranger.get("email")))
        .containsExactly(quoted("'READER'"), quoted("null"));
  }

  @Test
  void refusesEveryBadToken() throws Exception {
    String[] good = provider.token("three").split("\\.", -1);
    Map<String, String> bad =
        new TreeMap<>(
            Map.of(
                "expired",
                provider.token("three", "exp", Instant.now().getEpochSecond() - 60),
                "wrong audience",
                provider.token("three", "aud", "another-service"),
                "wrong issuer",
                provider.token("three", "iss", provider.url() + "/other"),
                "no subject",
                provider.token(null),
                "unsigned",
                Base64.getUrlEncoder()
                        .withoutPadding()
                        .encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8))
                    + "."
                    + good[1]
                    + ".",
                "altered",
                good[0] + "." + provider.token("four").split("\\.", -1)[1] + "." + good[2],
                "garbled",
                "a.b.c",
                "opaque",
                "nonsense"));
    for (String text : List.of(".", "..", "....", "a..", ".a.", "e30.e30.e30", "W10.W10.W10")) {
      bad.put(text, text);
    }
    bad.put("no header", "." + good[1] + "." + good[2]);
    bad.put("header is no JSON", "a." + good[1] + "." + good[2]);
    bad.put("five parts", String.join(".", good) + ".a.b");
    bad.put("refresh token", provider.token("three", "typ", "Refresh"));
    bad.forEach(
        (kind, token) -> {
          assertThat(bearer(token).error(ME)).as(kind).startsWith("UNAUTHENTICATED");
          assertThat(bearer(token).fetch("/api/imports/0").statusCode()).as(kind).isEqualTo(401);
        });
    assertThat(server.output()).doesNotContain(good[1]);
  }

  private static Client bearer(String token) {
    return Client.at(server.url()).withToken(token);
  }

  private static Client admin() {
    return Client.at(server.url()).login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
  }
}
