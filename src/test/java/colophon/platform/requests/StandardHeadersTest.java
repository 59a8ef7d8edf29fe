package colophon.platform.requests;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.emptyString;
import static org.hamcrest.Matchers.matchesPattern;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class StandardHeadersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "/",
        "/books/1",
        "/page/main.js",
        "/q/graphql-ui/graphiql.min.css",
        "/q/openapi",
        "/q/metrics",
        "/graphql",
        "/api/books",
        "/api/export",
        "/nothing"
      })
  void everyResponseHasADateAndVariesWithTheEncoding(String path) {
    Response response = given().header("Accept-Encoding", "gzip").get(path);

    response
        .then()
        .header("Date", matchesPattern("\\w{3}, \\d\\d \\w{3} \\d{4} \\d\\d:\\d\\d:\\d\\d GMT"));
    assertThat(String.join(", ", response.headers().getValues("Vary")))
        .containsOnlyOnce("Accept-Encoding");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/page/style.css", "/_static/lit-html/3.3.2/lit-html.js"})
  void aRangeIsSentUncompressed(String path) {
    byte[] whole =
        given().get(path).then().header("Content-Encoding", "gzip").extract().asByteArray();

    Response part = given().header("Range", "bytes=100-2099").get(path);

    part.then()
        .statusCode(206)
        .header("Content-Range", "bytes 100-2099/" + whole.length)
        .header("Content-Length", "2000");
    assertThat(part.asByteArray()).isEqualTo(Arrays.copyOfRange(whole, 100, 2_100));
  }

  @Test
  void headIsAnsweredLikeGet() {
    String tag = given().queryParam("query", "{ hello }").get("/graphql").header("ETag");

    given()
        .queryParam("query", "{ hello }")
        .head("/graphql")
        .then()
        .statusCode(200)
        .header("ETag", tag)
        .contentType(containsString("json"))
        .body(emptyString());
    given()
        .queryParam("query", "mutation { logout }")
        .head("/graphql")
        .then()
        .statusCode(405)
        .header("Allow", "POST");
    given()
        .accept("text/event-stream")
        .queryParam("query", "subscription { bookChanged { kind } }")
        .head("/graphql")
        .then()
        .statusCode(200);
    given().head("/graphql").then().statusCode(given().get("/graphql").statusCode());
    given().put("/graphql").then().statusCode(405).header("Allow", "GET, HEAD, POST");
  }
}
