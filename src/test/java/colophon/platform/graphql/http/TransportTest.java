package colophon.platform.graphql.http;

import static colophon.testing.Client.JSON;
import static colophon.testing.Client.admin;
import static colophon.testing.Client.anonymous;
import static colophon.testing.Client.http;
import static colophon.testing.Client.json;
import static colophon.testing.Client.map;
import static colophon.testing.Client.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.startsWith;

import colophon.platform.requests.Failures;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.text.Digests;
import colophon.testing.Client;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.arc.Arc;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.InputStream;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.logging.Logger;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TransportTest {
  private static final String ADD =
      "mutation { addBook(input: {title: \"forged\"}) { __typename } }";

  @Test
  void aMutationRunsOnlyFromAJsonPost() {
    Client.emptyCatalogue();
    Client editor = admin();
    editor
        .given()
        .when()
        .get("/graphql?query=" + encode(ADD))
        .then()
        .statusCode(405)
        .header("Allow", "POST");

    String body = JSON.valueToTree(map("query", ADD)).toString();
    for (String type :
        List.of(
            "text/plain",
            "text/plain; x=application/json",
            "application/json, text/plain",
            "application/x-www-form-urlencoded",
            "multipart/form-data; boundary=x")) {
      // REST Assured would rebuild a form, and refuses a malformed type.
      var request = editor.request("/graphql?query=" + encode(ADD)).header("Content-Type", type);
      assertThat(http(request.POST(BodyPublishers.ofString(body))).statusCode())
          .as(type)
          .isEqualTo(415);
    }
    assertThat(editor.get("{ books { id } }")).isEmpty();
  }

  @Test
  void theUiMayNameTheContentTypeTwice() {
    HttpRequest.Builder request =
        anonymous()
            .request("/graphql")
            .header("Content-Type", "application/json, application/json");
    assertThat(http(request.POST(BodyPublishers.ofString("{\"query\": \"{ hello }\"}"))).body())
        .contains("Hello");
  }

  @Test
  void aBrowserIsSentToTheUiUnlessItBringsAQuery() {
    String browser = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
    for (String accept : List.of(browser, "text/html")) {
      String ui =
          anonymous()
              .given()
              .accept(accept)
              .when()
              .get("/graphql")
              .then()
              .statusCode(302)
              .extract()
              .header("Location");
      assertThat(anonymous().fetch(ui).asString()).containsIgnoringCase("graphiql");
    }
    anonymous()
        .given()
        .accept(browser)
        .when()
        .get("/graphql?query=" + encode("{ hello }"))
        .then()
        .body("data.hello", startsWith("Hello"));
    anonymous().given().when().get("/graphql").then().statusCode(400);
  }

  @Test
  void aUrlIsDecodedOnce() {
    anonymous()
        .given()
        .when()
        .get("/graphql?query=" + encode("{ hello(name: \"100%25 a+b;c\") }"))
        .then()
        .body("data.hello", equalTo("Hello, 100%25 a+b;c!"));
  }

  @Test
  void onlyAnAnonymousGetMayBeCached() {
    String path = "/graphql?query=" + encode("{ hello }");
    Response first = anonymous().given().when().get(path);
    String tag = first.header("ETag");

    assertThat(String.join(", ", first.headers().getValues("Vary"))).contains("Authorization");
    anonymous().given().header("If-None-Match", tag).when().get(path).then().statusCode(304);
    admin()
        .given()
        .header("If-None-Match", tag)
        .when()
        .get(path)
        .then()
        .statusCode(200)
        .header("Cache-Control", "no-store")
        .header("ETag", nullValue());
  }

  @Test
  void aLargeAnswerIsCompressed() throws Exception {
    InputStream body =
        anonymous()
            .given()
            .header("Accept-Encoding", "gzip")
            .when()
            .get("/graphql?query=" + encode("{ __schema { types { description } } }"))
            .then()
            .header("Content-Encoding", "gzip")
            .extract()
            .asInputStream();

    assertThat(JSON.readTree(new GZIPInputStream(body)).at("/data/__schema/types")).isNotEmpty();
  }

  @Test
  void aPersistedQueryIsLearnedOnlyUnderItsOwnHash() {
    String query = "{ hello(name: \"again\") }";
    Object extensions =
        map(
            "persistedQuery",
            map(
                "version",
                1,
                "sha256Hash",
                HexFormat.of().formatHex(Digests.sha256(query.getBytes(UTF_8)))));
    assertThat(
            post(map("query", "{ hello }", "extensions", extensions))
                .at("/errors/0/message")
                .asText())
        .contains("sha256Hash");
    assertThat(post(map("extensions", extensions)).at("/errors/0/message").asText())
        .isEqualTo("PersistedQueryNotFound");
    post(map("query", query, "extensions", extensions));
    assertThat(post(map("extensions", extensions)).at("/data/hello").asText())
        .isEqualTo("Hello, again!");
  }

  @Test
  void aBatchAnswersEachOperationInOrder() {
    JsonNode answers = post(List.of(map("query", "{ nope }"), map("query", "{ hello }")));
    assertThat(answers.at("/0/errors/0/extensions/code").asText())
        .isEqualTo("GRAPHQL_VALIDATION_FAILED");
    assertThat(answers.get(1)).isEqualTo(quoted("{'data': {'hello': 'Hello, World!'}}"));
  }

  @Test
  void everyErrorHasACode() {
    assertThat(anonymous().send("{\n  hello(}").at("/errors/0"))
        .satisfies(
            error ->
                assertThat(error.toString())
                    .contains("GRAPHQL_PARSE_FAILED", "\"line\":2", "\"column\":9"));
    assertThat(anonymous().error("query($n: Int) { books(limit: $n) { id } }", "n", "5"))
        .startsWith("BAD_USER_INPUT");
    assertThat(anonymous().error("query($n: Int) { books(limit: $n) { id } }", "n", 1.5))
        .startsWith("BAD_USER_INPUT");
    assertThat(anonymous().error("query($id: ID = 1) { book(id: $id) { id } }", "id", null))
        .startsWith("BAD_USER_INPUT");
    assertThat(anonymous().error("query A { hello } query B { hello }"))
        .startsWith("OPERATION_RESOLUTION_FAILURE");
    assertThat(anonymous().error("{ ...A } fragment A on Query { ...A }"))
        .startsWith("GRAPHQL_VALIDATION_FAILED");
    assertThat(anonymous().error("")).startsWith("GRAPHQL_PARSE_FAILED");
    assertThat(post(map("query", 7)).at("/errors/0/extensions/code").asText())
        .isEqualTo("BAD_REQUEST");
  }

  @Test
  void anInternalErrorShowsOnlyAnIdThatIsInTheLog() {
    List<String> logged = new CopyOnWriteArrayList<>();
    Logger log = Logger.getLogger(Failures.class.getName());
    log.setFilter(entry -> !logged.add(entry.getMessage()));
    Database database = Arc.container().instance(Database.class).get();
    database.execute(Sql.of("alter table merged_id rename to elsewhere"));
    try {
      String error = anonymous().error("{ book(id: 1) { id } }");
      assertThat(error).matches("INTERNAL_SERVER_ERROR: Internal error [0-9a-f-]{36}");
      assertThat(logged).containsExactly(error.substring(error.indexOf("Internal error")));
    } finally {
      database.execute(Sql.of("alter table elsewhere rename to merged_id"));
      log.setFilter(null);
    }
  }

  @Test
  void aRequestIdIsEchoedOnlyIfHarmless() {
    Function<String, String> answered =
        given ->
            anonymous()
                .given()
                .header("X-Request-Id", given)
                .when()
                .get("/graphql")
                .header("X-Request-Id");

    assertThat(answered.apply("edge-7")).isEqualTo("edge-7");
    assertThat(answered.apply("a b %n")).matches("[0-9a-f]{16}");
  }

  private static JsonNode post(Object body) {
    return json(anonymous().post(JSON.valueToTree(body).toString()).asString());
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
