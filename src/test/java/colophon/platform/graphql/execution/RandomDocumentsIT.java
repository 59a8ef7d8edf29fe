package colophon.platform.graphql.execution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import graphql.introspection.IntrospectionQuery;
import graphql.introspection.IntrospectionResultToSchema;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.UnExecutableSchemaGenerator;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * No document causes an internal error. For a longer run with other documents, set {@code
 * -Dfuzz.seconds} and {@code -Dfuzz.seed}. It has a server of its own because it changes any data.
 */
@Slow
class RandomDocumentsIT {

  private static final int DOCUMENTS = 2_000;
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final List<String> ids = new ArrayList<>();
  private final List<String> cursors = new ArrayList<>();

  @Test
  void noDocumentCausesAnInternalError(@TempDir Path folder) throws Exception {
    try (PackagedServer server =
        PackagedServer.start(
            folder,
            Map.of("COLOPHON_RATE_LIMIT_ENABLED", "false", "COLOPHON_ACCOUNTS_BCRYPT_COST", "4"))) {
      Client anonymous = Client.at(server.url());
      // Not the first admin, whose id is 1: the documents also send that number as an id.
      Client admin = newAdmin(anonymous.login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD));
      String adminId = admin.get("{ currentUser { id } }").get("id").asText();
      RandomDocuments documents =
          new RandomDocuments(servedSchema(anonymous), Long.getLong("fuzz.seed", 1), ids, cursors);
      Instant until = Instant.now().plusSeconds(Long.getLong("fuzz.seconds", 0));
      List<String> failures = new ArrayList<>();
      Client caller = admin;
      int sent = 0;
      int executed = 0;
      for (; (sent < DOCUMENTS || Instant.now().isBefore(until)) && failures.size() < 20; sent++) {
        // The documents may demote, delete or sign out their own caller.
        if (sent % 100 == 0) {
          caller = newAdmin(admin);
          addContents(admin, caller, sent);
        }
        RandomDocuments.Request request = documents.next();
        String response = send(sent % 10 == 9 ? anonymous : caller, request);
        if (response.contains("INTERNAL_SERVER_ERROR") || response.startsWith("5")) {
          failures.add(request + " gave " + response);
        } else if (response.startsWith("401")) {
          caller = newAdmin(admin);
        } else if (response.contains("\"data\":{")) {
          executed++;
          remember(Client.json(response.substring(response.indexOf('{'))), adminId);
        }
      }
      System.out.printf("%d documents were sent, and %d gave data.%n", sent, executed);
      assertThat(failures).as("The server printed:%n%s", server.output()).isEmpty();
      assertThat(executed).isGreaterThan(sent / 4);
    }
  }

  /** It registers and does not log in, because the documents' wrong passwords throttle logins. */
  private static Client newAdmin(Client admin) {
    JsonNode session =
        admin.get(
            "mutation($e: String!) { register(input: {email: $e, password: \"twelve or more\"}) {"
                + " ... on Session { token user { id } } } }",
            "e",
            UUID.randomUUID() + "@example.org");
    admin.get(
        "mutation($id: ID!) { updateUser(id: $id, input: {role: ADMIN}) { __typename } }",
        "id",
        session.at("/user/id").asText());
    return admin.withToken(session.get("token").asText());
  }

  private static GraphQLSchema servedSchema(Client client) {
    Map<String, Object> introspection =
        Client.JSON.convertValue(
            client.data(IntrospectionQuery.INTROSPECTION_QUERY), new TypeReference<>() {});
    return UnExecutableSchemaGenerator.makeUnExecutableSchema(
        new SchemaParser()
            .buildRegistry(
                new IntrospectionResultToSchema().createSchemaDefinition(introspection)));
  }

  private void addContents(Client admin, Client reviewer, int number) {
    String book =
        admin.addBook(
            "title: \"Emma " + number + "\", credits: [{name: \"Author " + number + "\"}]");
    ids.add(book);
    ids.add(admin.get("{ book(id: " + book + ") { author { id } } }").at("/author/id").asText());
    ids.add(reviewer.get("{ currentUser { id } }").get("id").asText());
    ids.add(new Account(null, null, reviewer).review(book, 4));
  }

  private void remember(JsonNode response, String adminId) {
    // Aliases hide the names of fields, so ids and cursors are told by their form.
    response.get("data").forEach(value -> rememberText(value, adminId));
    ids.subList(0, Math.max(0, ids.size() - 24)).clear();
    cursors.subList(0, Math.max(0, cursors.size() - 24)).clear();
  }

  private void rememberText(JsonNode value, String adminId) {
    String text = value.isTextual() ? value.asText() : "";
    if (text.matches("\\d{1,3}|\\d{5,9}") && !text.equals(adminId) && !ids.contains(text)) {
      ids.add(text);
    } else if (text.matches("(?=.*\\d)[\\w-]{16,}") && !text.startsWith("colophon_")) {
      cursors.add(text);
    }
    value.forEach(child -> rememberText(child, adminId));
  }

  /** The status and the body. Of an event stream, that is its first event if it has one already. */
  private static String send(Client caller, RandomDocuments.Request request) throws Exception {
    String body =
        Client.JSON
            .writer()
            .with(JsonWriteFeature.ESCAPE_NON_ASCII)
            .writeValueAsString(Map.of("query", request.query(), "variables", request.variables()));
    HttpRequest post =
        caller
            .request("/graphql")
            .header("Content-Type", "application/json")
            .header(
                "Accept",
                request.type().equals("subscription") ? "text/event-stream" : "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    var response = HTTP.send(post, HttpResponse.BodyHandlers.ofInputStream());
    try (var lines = new BufferedReader(new InputStreamReader(response.body(), UTF_8))) {
      String first = lines.readLine();
      return response.statusCode() + " " + (first.startsWith("event:") ? lines.readLine() : first);
    }
  }
}
