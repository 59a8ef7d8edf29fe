package colophon.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;

/** The steps that the tests of imports share. */
public record Imports(Client editor) {
  public static Imports intoEmptyCatalogue() {
    Client.emptyCatalogue();
    return new Imports(Client.admin());
  }

  /** The finished job. */
  public JsonNode run(String csv) {
    return run(BodyPublishers.ofString(csv));
  }

  public JsonNode run(BodyPublisher file) {
    return run(file, "");
  }

  /** Options are given as in a URL: "dryRun=true&currency=EUR". */
  public JsonNode run(BodyPublisher file, String options) {
    HttpResponse<String> answer =
        Client.http(editor.request("/api/imports?wait=true&" + options).POST(file));
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
    return Client.json(answer.body());
  }

  /** The job's address. */
  public String start(String csv) {
    HttpResponse<String> answer =
        Client.http(editor.request("/api/imports").POST(BodyPublishers.ofString(csv)));
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(202);
    return answer.headers().firstValue("Location").orElseThrow();
  }

  public JsonNode job(String address) {
    return Client.json(editor.fetch(address).asString());
  }

  public JsonNode ended(String address) {
    return await()
        .atMost(Duration.ofMinutes(1))
        .pollInSameThread()
        .until(() -> job(address), job -> !job.get("status").asText().equals("RUNNING"));
  }

  /** The finished job that undoes this one. Further arguments start with a comma. */
  public JsonNode undo(JsonNode job, String arguments) {
    JsonNode started =
        editor.mutate(
            "undoImport(id: " + job.get("id") + arguments + ")", "... on ImportJob { id }");
    assertThat(started.has("id")).as("%s", started).isTrue();
    return ended("/api/imports/" + started.get("id").asText());
  }

  /** The first changes of a job, and its counts for each field. */
  public JsonNode changes(JsonNode job) {
    return editor.get(
        "{ importJob(id: %s) { changeCount fieldCounts { field count } changes { line kind title changes { field before after } } } }"
            .formatted(job.get("id")));
  }

  public JsonNode books(String fields) {
    return editor.get("{ books(orderBy: TITLE_ASC, limit: 100) { " + fields + " } }");
  }

  public int total(String connection) {
    return editor.get("{ " + connection + " { totalCount } }").get("totalCount").asInt();
  }

  /** The status, and the counts that are not zero. */
  public static String outcome(JsonNode job) {
    StringBuilder text = new StringBuilder(job.get("status").asText());
    for (String count : List.of("created", "updated", "deleted", "unchanged", "rejected")) {
      if (job.path(count).asInt() > 0) {
        text.append(' ').append(count).append('=').append(job.get(count));
      }
    }
    return text.toString();
  }

  /** Each as "line column: message". */
  public static List<String> problems(JsonNode job) {
    return job.get("problems")
        .valueStream()
        .map(p -> p.get("line") + " " + p.get("column").asText() + ": " + p.get("message").asText())
        .toList();
  }
}
