package colophon.importing;

import static colophon.testing.Imports.outcome;
import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ImportRoutesTest {
  private static final String CSV = "title,author\n100% a+b=c & d,Ann Lee\n";
  private static final String FILE_PART =
      "--cut\r\nContent-Disposition: form-data; name=\"f\"; filename=\"b.csv\"\r\n\r\n"
          + CSV
          + "\r\n";
  private static final String TEXT_PART =
      "--cut\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\nhello\r\n";

  Imports imports;

  @BeforeEach
  void signIn() {
    imports = Imports.intoEmptyCatalogue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/x-www-form-urlencoded", "application/json", "text/csv", "x"})
  void takesTheBodyAsItIsUnderAnyContentType(String type) {
    HttpResponse<String> answer = Client.http(post(type, CSV).expectContinue(true));

    assertThat(outcome(Client.json(answer.body()))).isEqualTo("DONE created=1");
    assertThat(imports.books("title").findValuesAsText("title")).containsExactly("100% a+b=c & d");
  }

  @Test
  void takesTheFileOfAForm() {
    String answer = form(TEXT_PART + FILE_PART + TEXT_PART + "--cut--\r\n").body();

    assertThat(outcome(Client.json(answer))).isEqualTo("DONE created=1");
  }

  @Test
  void refusesAFormWithoutOneWholeFile() {
    assertProblem(form(TEXT_PART + "--cut--\r\n"), 400, "no file");
    assertProblem(form(FILE_PART + FILE_PART + "--cut--\r\n"), 400, "more than one file");
    assertProblem(form(FILE_PART), 400, "closing boundary");
    assertProblem(Client.http(post("multipart/form-data", CSV)), 400, "no file");
    assertThat(imports.books("id")).isEmpty();
  }

  @Test
  void takesMoreThanTheOtherRoutesDo() {
    String wide = "title,notes\n" + ("Emma," + "x".repeat(900_000) + "\n").repeat(13);

    assertThat(outcome(imports.run(wide))).isEqualTo("DONE created=1 unchanged=12");
  }

  @Test
  void reportsTheSameJobOverRestAndGraphql() {
    String address = imports.start("title,pages,shelf\n" + "Emma,many,2\n".repeat(25));
    JsonNode job = imports.ended(address);

    assertThat(address).isEqualTo("/api/imports/" + job.get("id").asText());
    assertThat(job.get("progress").asDouble()).isEqualTo(1);
    assertThat(job.get("problemCount").asInt()).isEqualTo(25);
    assertThat(job.get("problems")).hasSize(20);
    assertThat(imports.job(address + "?limit=2&offset=22").findValuesAsText("line"))
        .containsExactly("24", "25");
    String query =
"""
query($id: ID!) { importJob(id: $id) {
  id status error progress rows created updated unchanged rejected ignoredColumns
  problemCount dryRun reviews format fileName startedAt deleted libraryEntries personalExport
  detailsHidden sheets firstBooks { title } kind changeCount fieldCounts { field count }
    copies listsCopies byReader columns { header field sample position yieldsTo }
  problems { line column message rejected title } } }
""";
    assertThat(imports.editor().get(query, "id", job.get("id").asText())).isEqualTo(job);
    assertThat(imports.editor().get(query, "id", "1.5").isNull()).isTrue();
  }

  @Test
  void namesWhatIsWrongWithARequest() {
    Client editor = imports.editor();
    String address = "/api/imports/" + imports.run(CSV).get("id").asText();

    assertProblem(Client.http(post("text/csv", "")), 400, "empty");
    assertProblem(
        Client.http(editor.request("/api/imports?dry=1").POST(ofString(CSV))), 400, "wait");
    assertProblem(Client.http(editor.request(address + ".5")), 404, "No import");
    assertProblem(Client.http(editor.request(address + "?limit=101")), 400, "limit");
    assertProblem(Client.http(editor.request(address + "?offset=x")), 400, "offset");
  }

  @Test
  void isForEditorsAlone() {
    for (Client stranger : new Client[] {Client.anonymous(), Client.anonymous().withToken("no")}) {
      assertProblem(
          Client.http(stranger.request("/api/imports").POST(ofString(CSV))), 401, "token");
      assertProblem(Client.http(stranger.request("/api/imports/1")), 401, "token");
    }
    assertThat(Client.anonymous().error("{ importJob(id: 1) { id } }"))
        .startsWith("UNAUTHENTICATED");
    assertThat(imports.books("id")).isEmpty();
  }

  @Test
  void refusesBeforeAskingForTheBody() throws IOException {
    long limit = 500L << 20;

    assertThat(firstAnswer(imports.editor().token(), limit + 1)).startsWith("HTTP/1.1 413");
    assertThat(firstAnswer("wrong", 100)).startsWith("HTTP/1.1 401");
  }

  /** Announces a body and never sends it. */
  private String firstAnswer(String token, long length) throws IOException {
    URI server = URI.create(imports.editor().baseUrl());
    try (Socket socket = new Socket(server.getHost(), server.getPort())) {
      socket.setSoTimeout(30_000);
      String head =
          "POST /api/imports HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\n"
              + ("Authorization: Bearer " + token + "\r\nContent-Length: " + length + "\r\n\r\n");
      socket.getOutputStream().write(head.getBytes(UTF_8));
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
  }

  private HttpResponse<String> form(String body) {
    return Client.http(post("multipart/form-data; boundary=cut", body));
  }

  private HttpRequest.Builder post(String type, String body) {
    return imports
        .editor()
        .request("/api/imports?wait=true")
        .header("Content-Type", type)
        .POST(ofString(body));
  }

  private static void assertProblem(HttpResponse<String> answer, int status, String cause) {
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
    assertThat(answer.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/problem+json");
    assertThat(Client.json(answer.body()).get("detail").asText()).contains(cause);
  }
}
