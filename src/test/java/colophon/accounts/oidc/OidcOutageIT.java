package colophon.accounts.oidc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.testing.Client;
import colophon.testing.OidcProvider;
import colophon.testing.OidcProvider.State;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import colophon.testing.Socket;
import io.restassured.response.Response;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One server, with default settings, lives through its provider's outages and a change of key. */
@Slow
class OidcOutageIT {
  private static final String ME = "{\"query\": \"{ currentUser { id } }\"}";

  @TempDir Path folder;
  private Client anonymous;

  @Test
  void anOutageIsNoFaultOfTheToken() throws Exception {
    try (var provider = new OidcProvider()) {
      provider.set(State.HANGING_UP);
      try (var server =
          PackagedServer.start(folder, Map.of("QUARKUS_OIDC_AUTH_SERVER_URL", provider.url()))) {
        anonymous = Client.at(server.url());
        downSinceTheStart(provider);
        changesItsKey(provider);
        assertThat(server.output()).doesNotContain("Internal error");
      }
    }
  }

  private void downSinceTheStart(OidcProvider provider) throws Exception {
    String token = provider.token("one");
    for (State outage : List.of(State.HANGING_UP, State.FAILING, State.SILENT)) {
      provider.set(outage);
      assertThat(status(token)).as("%s", outage).isEqualTo(503);
    }
    provider.set(State.FAILING);
    assertUnavailable(token);
    assertRefused("..");
    assertRefused("nonsense");
    assertThat(anonymous.fetch("/api/books").statusCode()).isEqualTo(200);
    assertThat(anonymous.fetch("/api/imports/0").statusCode()).isEqualTo(401);
    assertThat(status(anonymous.login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD).token()))
        .isEqualTo(200);

    provider.set(State.UP);
    assertThat(status(token)).isEqualTo(200);
    Socket.open(anonymous.withToken(token)).close();
  }

  private void changesItsKey(OidcProvider provider) throws Exception {
    String old = provider.token("one");
    String expired = provider.token("one", "exp", 1);
    provider.rotateKey();
    String rotated = provider.token("one");

    // This uses up the one fetch that an unknown key may cause for a while.
    provider.set(State.HANGING_UP);
    assertUnavailable(rotated);
    assertThat(status(old)).isEqualTo(200);
    assertRefused(expired);

    provider.set(State.UP);
    await()
        .pollInterval(Duration.ofMillis(500))
        .atMost(Duration.ofMinutes(1))
        .until(() -> status(rotated) == 200);
    assertRefused(old);
  }

  private void assertUnavailable(String token) {
    assertAnswer(token, 503, "IDENTITY_PROVIDER_UNAVAILABLE", 1013);
  }

  private void assertRefused(String token) {
    assertAnswer(token, 401, "UNAUTHENTICATED", 4403);
  }

  private void assertAnswer(String token, int status, String code, int closeCode) {
    Client caller = anonymous.withToken(token);
    Response response = caller.post(ME);
    assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
    assertThat(Client.json(response.asString()).at("/errors/0/extensions/code").asText())
        .isEqualTo(code);
    for (String route : List.of("/api/books", "/api/imports/0")) {
      assertThat(Client.json(caller.fetch(route).asString()).path("status").asInt())
          .as(route)
          .isEqualTo(status);
    }
    try (var socket = new Socket(anonymous.baseUrl())) {
      socket.send("type", "connection_init", "payload", Map.of("token", token));
      assertThat(socket.closeCode()).isEqualTo(closeCode);
    }
  }

  private int status(String token) {
    return anonymous.withToken(token).post(ME).statusCode();
  }
}
