package colophon.rest;

import static colophon.testing.Problem.problem;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Account;
import colophon.testing.Client;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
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
    Client.anonymous().given().when().get(path).then().spec(problem(status, cause));
  }

  @Test
  void refusesABadTokenEvenWhereNoneIsNeeded() {
    for (String path : new String[] {"/api/books", "/api/authors"}) {
      Client.anonymous()
          .withToken("made-up")
          .given()
          .when()
          .get(path)
          .then()
          .spec(problem(401, "token"))
          .header("WWW-Authenticate", "Bearer");
    }
  }

  @Test
  void refusesARoleThatIsTooLow() {
    Client reader = Account.create("READER").client();

    reader.given().when().get("/api/imports/1").then().spec(problem(403, "role"));
  }

  @Test
  void saysWhichMethodsAPathTakes() {
    Client.anonymous()
        .given()
        .when()
        .delete("/api/books/1")
        .then()
        .spec(problem(405, "GET"))
        .header("Allow", "GET, HEAD, OPTIONS");
    Client.anonymous().given().when().delete("/api/imports").then().spec(problem(405, "POST"));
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
}
