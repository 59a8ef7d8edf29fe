package colophon.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.arc.Arc;
import io.restassured.RestAssured;
import io.restassured.config.DecoderConfig;
import io.restassured.config.EncoderConfig;
import io.restassured.config.HttpClientConfig;
import io.restassured.config.RedirectConfig;
import io.restassured.config.RestAssuredConfig;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;

/** Talks to a server over HTTP as one caller. */
public record Client(String baseUrl, String token) {
  public static final String ADMIN_EMAIL = "admin@example.org";
  public static final String ADMIN_PASSWORD = "a password for tests";
  public static final ObjectMapper JSON = new ObjectMapper();

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /**
   * Requests go out as they are written: no redirects, no compression and no added character set.
   */
  private static final RestAssuredConfig AS_WRITTEN =
      RestAssuredConfig.config()
          .redirect(RedirectConfig.redirectConfig().followRedirects(false))
          .decoderConfig(
              DecoderConfig.decoderConfig().noContentDecoders().defaultContentCharset(UTF_8))
          .encoderConfig(
              EncoderConfig.encoderConfig()
                  .defaultContentCharset(UTF_8)
                  .appendDefaultContentCharsetToContentTypeIfUndefined(false))
          .httpClient(HttpClientConfig.httpClientConfig().setParam("http.socket.timeout", 120_000));

  /** Of the application that {@code @QuarkusTest} runs. */
  public static Client anonymous() {
    return at("http://127.0.0.1:" + RestAssured.port);
  }

  public static Client at(String baseUrl) {
    return new Client(baseUrl, null);
  }

  public static Client admin() {
    return anonymous().login(ADMIN_EMAIL, ADMIN_PASSWORD);
  }

  /** Removes all books and authors from the application that {@code @QuarkusTest} runs. */
  public static void emptyCatalogue() {
    Arc.container()
        .instance(Database.class)
        .get()
        .execute(
            Sql.of(
                "delete from set_aside_row; delete from book; delete from author; delete from"
                    + " merged_id; delete from search_word; delete from deleted_book; delete from"
                    + " former_book; delete from book_merge; delete from loan; delete from"
                    + " borrower; delete from copy; delete from reservation; delete from"
                    + " stock_movement; delete from cover_change; delete from edition_link; delete"
                    + " from edition; delete from work; delete from distinct_mark"));
  }

  public Client login(String email, String password) {
    JsonNode session =
        get(
            "mutation($e: String!, $p: String!) { login(email: $e, password: $p) { __typename ..."
                + " on Session { token } } }",
            "e",
            email,
            "p",
            password);
    assertThat(session.has("token")).as("login of %s: %s", email, session).isTrue();
    return withToken(session.get("token").asText());
  }

  public Client withToken(String newToken) {
    return new Client(baseUrl, newToken);
  }

  /** The whole answer, errors included. Variables are given as name, value, name, value. */
  public JsonNode send(String query, Object... variables) {
    String body = JSON.valueToTree(map("query", query, "variables", map(variables))).toString();
    return json(post(body).asString());
  }

  /** Starts a request as this caller. Its path and query must already be encoded. */
  public RequestSpecification given() {
    RequestSpecification request =
        RestAssured.given()
            .config(AS_WRITTEN)
            .baseUri(baseUrl)
            .port(URI.create(baseUrl).getPort())
            .basePath("")
            .urlEncodingEnabled(false)
            .header("Connection", "close");
    return token == null ? request : request.header("Authorization", "Bearer " + token);
  }

  public Response fetch(String path) {
    return whole(() -> given().get(path));
  }

  /**
   * Sends any text as a JSON body to {@code /graphql}. Headers are given as name, value, name,
   * value.
   */
  public Response post(String body, String... headers) {
    return whole(
        () ->
            given()
                .contentType(ContentType.JSON)
                .headers(map((Object[]) headers))
                .body(body.getBytes(UTF_8))
                .post("/graphql"));
  }

  /** Reads the whole response. REST Assured throws checked exceptions without declaring them. */
  private static Response whole(Callable<Response> request) {
    try {
      Response response = request.call();
      response.asByteArray();
      return response;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  /** The data of an answer that must have no errors. */
  public JsonNode data(String query, Object... variables) {
    JsonNode answer = send(query, variables);
    assertThat(answer.has("errors")).as("errors in %s", answer).isFalse();
    return answer.get("data");
  }

  /** The value of the one root field. */
  public JsonNode get(String query, Object... variables) {
    return data(query, variables).elements().next();
  }

  /** The first error of an answer that must have one, as "CODE: message". */
  public String error(String query, Object... variables) {
    JsonNode answer = send(query, variables);
    assertThat(answer.has("errors")).as("errors in %s", answer).isTrue();
    return answer.at("/errors/0/extensions/code").asText()
        + ": "
        + answer.at("/errors/0/message").asText();
  }

  /**
   * The result of one mutation, given with single quotes: its type, and these fields or its error.
   */
  public JsonNode mutate(String call, String fields) {
    return get(
        ("mutation { " + call + " { __typename ... on UserError { message } " + fields + " } }")
            .replace('\'', '"'));
  }

  /** The type of a mutation's result, such as "Book" or "Conflict". */
  public String mutate(String call) {
    return mutate(call, "").get("__typename").asText();
  }

  /** Adds a book from the fields of a BookInput literal, and returns its id. */
  public String addBook(String fields) {
    JsonNode book =
        get(
            "mutation { addBook(input: {"
                + fields
                + "}) { ... on Book { id } ... on UserError { message } } }");
    assertThat(book.has("id")).as("%s", book).isTrue();
    return book.get("id").asText();
  }

  /** For Java's own client, which can stream an upload or a response. */
  public HttpRequest.Builder request(String path) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(baseUrl + path)).timeout(Duration.ofMinutes(2));
    return token == null ? request : request.header("Authorization", "Bearer " + token);
  }

  public static HttpResponse<String> http(HttpRequest.Builder request) {
    try {
      return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  public static JsonNode json(String text) {
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException e) {
      throw new AssertionError("Not JSON: " + text, e);
    }
  }

  /** JSON written with single quotes, which read better in a Java string. */
  public static JsonNode quoted(String text) {
    return json(text.replace('\'', '"'));
  }

  /** A map that may hold nulls, from name, value, name, value. */
  public static Map<String, Object> map(Object... entries) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int index = 0; index < entries.length; index += 2) {
      map.put((String) entries[index], entries[index + 1]);
    }
    return map;
  }
}
