package colophon.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.OpenLibraryStandIn;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Slow
@Isolated
class LookupIT {
  @TempDir static Path folder;
  private static OpenLibraryStandIn openLibrary;
  private static PackagedServer server;
  private static Client editor;

  @BeforeAll
  static void start() throws IOException {
    openLibrary = new OpenLibraryStandIn();
    server = PackagedServer.start(folder, openLibrary.settings());
    editor = Client.at(server.url()).login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
  }

  @AfterAll
  static void stop() {
    server.close();
    openLibrary.close();
  }

  @BeforeEach
  void forgetRequests() {
    openLibrary.requests.clear();
  }

  @Test
  void anEditionIsCompletedFromItsWorkAndAuthorsAtOneRequestASecond() {
    long start = System.nanoTime();

    assertThat(lookUp("0-00-000001-9"))
        .isEqualTo(
            Client.quoted(
                """
                {'__typename': 'BookSuggestion', 'isbn': '9780000000019', 'title': 'The Salt Road', 'subtitle': 'A Journey',
                 'authors': ['Ann Lee'], 'publisher': 'Harbour Press', 'published': '1988-10-01', 'pages': 96, 'language': 'de',
                 'format': 'PAPERBACK', 'description': 'Salt and roads.',
                 'coverUrl': 'https://covers.openlibrary.org/b/id/7-L.jpg', 'complete': true}
                """));
    assertThat(openLibrary.requests)
        .hasSize(5)
        .allMatch(request -> request.userAgent().equals("Colophon (owner@example.org)"));
    for (int index = 0; index < 5; index++) {
      assertThat(Duration.ofNanos(openLibrary.requests.get(index).nanoTime() - start))
          .isGreaterThanOrEqualTo(Duration.ofSeconds(index));
    }
  }

  @Test
  void aFailedFurtherRequestLeavesTheRest() {
    JsonNode book = lookUp(OpenLibraryStandIn.WITHOUT_AUTHOR);

    assertThat(
            Stream.of("title", "description", "coverUrl", "published", "language", "complete")
                .map(field -> book.get(field).asText()))
        .containsExactly("Half", "Plain.", "null", "null", "null", "false");
  }

  @ParameterizedTest
  @CsvSource({
    OpenLibraryStandIn.MISSING + ", NotFound, does not know",
    OpenLibraryStandIn.FAILING + ", LookupUnavailable, status 503",
    OpenLibraryStandIn.NOT_JSON + ", LookupUnavailable, not JSON",
    OpenLibraryStandIn.ELSEWHERE + ", LookupUnavailable, another host",
    OpenLibraryStandIn.ENDLESS + ", LookupUnavailable, too large",
    OpenLibraryStandIn.SILENT + ", LookupUnavailable, timed out"
  })
  void unavailableIsNotTheSameAsNotFound(String isbn, String type, String reason) {
    JsonNode result = lookUp(isbn);

    assertThat(result.path("message").asText()).contains(reason);
    assertThat(result.get("__typename").asText()).isEqualTo(type);
    assertThat(openLibrary.requests).hasSize(1);
  }

  @Test
  void aMistypedIsbnIsNotSent() {
    assertThat(lookUp("9780000000010").get("__typename").asText()).isEqualTo("ValidationError");
    assertThat(openLibrary.requests).isEmpty();
  }

  private static JsonNode lookUp(String isbn) {
    return editor.get(
        """
        query ($isbn: String!) { lookUpIsbn(isbn: $isbn) { __typename ... on UserError { message }
          ... on BookSuggestion { isbn title subtitle authors publisher published pages language format description coverUrl complete } } }
        """,
        "isbn",
        isbn);
  }
}
