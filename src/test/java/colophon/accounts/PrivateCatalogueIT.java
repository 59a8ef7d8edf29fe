package colophon.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.PackagedServer;
import colophon.testing.Pictures;
import colophon.testing.Slow;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class PrivateCatalogueIT {
  private static final Map<String, String> PRIVATE =
      Map.of(
          "COLOPHON_CATALOG_PRIVATE",
          "true",
          "COLOPHON_ACCOUNTS_BCRYPT_COST",
          "4",
          "COLOPHON_RATE_LIMIT_ENABLED",
          "false");

  @Test
  void thePermissionMatrixHolds(@TempDir Path folder) throws Exception {
    Map<String, String> settings = new HashMap<>(PRIVATE);
    settings.put("COLOPHON_ACCOUNTS_REGISTRATION", "true");
    try (PackagedServer server = PackagedServer.start(folder, settings)) {
      PermissionMatrixTest.checkFields(Client.at(server.url()), true);
      PermissionMatrixTest.checkSubscriptions(Client.at(server.url()), true);
    }
  }

  @Test
  void aStrangerGetsOnlyThePageAndTheProbes(@TempDir Path folder) throws Exception {
    try (PackagedServer server = PackagedServer.start(folder, PRIVATE)) {
      Client stranger = Client.at(server.url());
      Client admin = stranger.login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
      String book = admin.addBook("title: \"Secret\", author: \"Hidden\"");
      Client reader = Account.create(admin, "READER").client();
      String cover = Pictures.upload(admin, book, Pictures.png(30));

      for (String path :
          List.of(
              "/api/books",
              "/api/books/" + book,
              "/api/books/0",
              "/api/authors",
              "/api/export",
              cover,
              "/api/imports/1")) {
        HttpResponse<String> answer = Client.http(stranger.request(path));
        assertThat(answer.statusCode()).as(path).isEqualTo(401);
        assertThat(answer.headers().firstValue("WWW-Authenticate")).contains("Bearer");
      }
      for (String path : List.of("/", "/books/" + book, "/q/health/live", "/q/health/ready")) {
        HttpResponse<String> answer = Client.http(stranger.request(path));
        assertThat(answer.statusCode()).as(path).isEqualTo(200);
        assertThat(answer.body()).doesNotContain("Secret");
      }
      assertThat(stranger.fetch("/books/" + book).asString())
          .isEqualTo(stranger.fetch("/books/0").asString());
      assertThat(stranger.fetch("/robots.txt").asString())
          .isEqualTo("User-agent: *\nDisallow: /\n");
      assertThat(stranger.fetch("/sitemap.xml").statusCode()).isEqualTo(401);
      assertThat(reader.fetch(cover).header("Cache-Control")).startsWith("private,");
      assertThat(reader.fetch("/api/books").asString()).contains("Secret");
      assertThat(stranger.get("{ registrationOpen }").asBoolean()).isFalse();
      assertThat(
              stranger.error(
                  "mutation { register(input: {email: \"a@example.org\", password: \"twelve or"
                      + " more\"}) { __typename } }"))
          .startsWith("FORBIDDEN: Registration is switched off");
    }
  }
}
