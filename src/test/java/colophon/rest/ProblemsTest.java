package colophon.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Account;
import colophon.testing.Client;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ProblemsTest {
  @ParameterizedTest
  @CsvSource({
    "/api/books?limit=101, 400, limit must be from 0 to 100",
    "/api/authors?limit=-1, 400, limit must be from 0 to 100",
    "/api/books?limit=, 400, limit must be a whole number",
    "/api/books?minPages=2147483648, 400, minPages must be a whole number",
    "/api/books?minRating=NaN, 400, minRating must be a number",
    "/api/books?minRating=1e999999999, 400, minRating must be a number",
    "/api/books?inStock=yes, 400, inStock must be true or false",
    "/api/books?orderBy=title, 400, TITLE_ASC",
    "/api/books?genre=a%00b, 400, genre must be text",
    "/api/books?genre=a&genre=b, 400, genre must be given only once",
    "/api/books?gerne=a, 400, Unknown parameter: gerne",
    "/api/authors/1?limit=1, 400, Unknown parameter: limit",
    "/api/books?after=x, 400, after is not a cursor",
    "/api/authors?before=x, 400, before is not a cursor",
    "/api/books?after=x&before=y, 400, after or before",
    "/api/books/1.5, 404, No book",
    "/api/books/18446744073709551617, 404, No book",
    "/api/authors/999999999, 404, No author",
    "/api/nothing, 404, ''",
    "/api/books/1/more, 404, ''",
    "/api/imports/1, 401, token",
  })
  void namesTheCause(String path, int status, String cause) {
    assertProblem(Client.http(Client.anonymous().request(path)), status, cause);
  }

  @Test
  void refusesABadTokenEvenWhereNoneIsNeeded() {
    for (String path : new String[] {"/api/books", "/api/authors"}) {
      var answer = Client.http(Client.anonymous().withToken("made-up").request(path));

      assertProblem(answer, 401, "token");
      assertThat(answer.headers().firstValue("WWW-Authenticate")).hasValue("Bearer");
    }
  }

  @Test
  void refusesARoleThatIsTooLow() {
    Client reader = Account.create("READER").client();

    assertProblem(Client.http(reader.request("/api/imports/1")), 403, "role");
  }

  @Test
  void saysWhichMethodsAPathTakes() {
    var books = Client.http(Client.anonymous().request("/api/books/1").DELETE());
    var imports = Client.http(Client.anonymous().request("/api/imports").DELETE());

    assertProblem(books, 405, "GET");
    assertThat(books.headers().firstValue("Allow")).hasValue("GET, HEAD, OPTIONS");
    assertProblem(imports, 405, "POST");
  }

  /** Quarkus refuses these ahead of all routes, without a body. Java's client cannot send them. */
  @ParameterizedTest
  @ValueSource(strings = {"/api/books?genre=100%", "/api/books/%zz"})
  void refusesAnAddressThatCannotBeDecoded(String address) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
      socket.setSoTimeout(30_000);
      String request = "GET " + address + " HTTP/1.1\r\nHost: test\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));

      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 400");
    }
  }

  static void assertProblem(HttpResponse<String> answer, int status, String cause) {
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
    assertThat(answer.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/problem+json");
    assertThat(answer.headers().firstValue("X-Request-Id")).isPresent();
    JsonNode problem = Client.json(answer.body());
    assertThat(problem.get("status").asInt()).isEqualTo(status);
    assertThat(problem.get("title").asText()).isNotBlank();
    assertThat(problem.get("detail").asText()).contains(cause);
  }
}
