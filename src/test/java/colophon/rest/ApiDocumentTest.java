package colophon.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import colophon.testing.Client;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ApiDocumentTest {
  @Test
  void describesEveryRouteWithItsErrorsAndTheBearerScheme() {
    JsonNode document = get("/q/openapi?format=json");
    JsonNode paths = document.get("paths");

    assertThat(paths.fieldNames())
        .toIterable()
        .contains(
            "/api/books",
            "/api/books/{id}",
            "/api/authors",
            "/api/authors/{id}",
            "/api/imports",
            "/api/imports/{id}");
    assertThat(paths.findValues("responses")).allMatch(responses -> responses.has("default"));
    assertThat(document.at("/components/securitySchemes").findValuesAsText("scheme"))
        .containsExactly("bearer");
    assertThat(paths.get("/api/imports").at("/post/security"))
        .isEqualTo(Client.quoted("[{'bearer': ['READER']}]"));
    assertThat(document.findValuesAsText("$ref"))
        .isNotEmpty()
        .allSatisfy(target -> assertThat(document.at(target.substring(1))).as(target).isNotEmpty());
  }

  @Test
  void allowsTheNullsThatAnswersHold() {
    Client.anonymous()
        .given()
        .when()
        .get("/q/openapi?format=json")
        .then()
        .rootPath("components.schemas.Book.'properties'")
        .body("subtitle.type", contains("string", "null"))
        .body("title.type", equalTo("string"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/api/books", "/api/authors"})
  void listsExactlyTheParametersThatARouteTakes(String path) {
    JsonNode parameters =
        get("/q/openapi?format=json").get("paths").get(path).at("/get/parameters");

    assertThat(get(path + "?unknown=1").get("detail").asText())
        .endsWith("takes " + String.join(", ", parameters.findValuesAsText("name")) + ".");
  }

  private static JsonNode get(String path) {
    return Client.json(Client.anonymous().fetch(path).asString());
  }
}
