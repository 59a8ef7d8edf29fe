package colophon.faults;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Client;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;

/** Kills a node in the middle of its import, and completes the import on the other. */
record DyingImport(Nodes nodes, Postgres database, Ledger ledger) {
  static final String AUTHOR = "Imported Author";

  private static final int ROWS = 5_000;

  void run(int node) throws IOException, SQLException {
    int first = ledger.importedTitles.size();
    List<String> titles =
        IntStream.range(first, first + ROWS).mapToObj(row -> "Imported " + row).toList();
    ledger.importedTitles.addAll(titles);
    String file =
        titles.stream()
            .map(title -> title + "," + AUTHOR + ",1\n")
            .collect(joining("", "title,author,stock\n", ""));

    String id = killMidway(node, file);
    nodes.restart(node);

    Client other = nodes.admin(Nodes.other(node));
    Patience.until("the job ends", () -> !job(other, id).get("status").asText().equals("RUNNING"));
    JsonNode failed = job(other, id);
    assertThat(failed.get("status").asText()).isEqualTo("FAILED");
    assertThat(failed.get("error").asText()).contains("Import the file again");

    JsonNode again = post(other, "/api/imports?wait=true", file);
    int storedBefore = failed.get("created").asInt();
    assertThat(again.path("status").asText()).as("%s", again).isEqualTo("DONE");
    assertThat(again.get("unchanged").asInt()).isEqualTo(storedBefore);
    assertThat(again.get("created").asInt()).isEqualTo(ROWS - storedBefore);
  }

  /** The lock on the job holds up its next batch, so the import cannot finish before the kill. */
  private String killMidway(int node, String file) throws SQLException {
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      String id = post(nodes.admin(node), "/api/imports", file).get("id").asText();
      String begun = "select from import_job where created > 0 and id = " + id + " for share";
      Patience.until("a batch is stored", () -> statement.executeQuery(begun).next());
      nodes.kill(node);
      return id;
    }
  }

  private static JsonNode post(Client editor, String path, String file) {
    return Client.json(
        Client.http(editor.request(path).POST(BodyPublishers.ofString(file))).body());
  }

  private static JsonNode job(Client editor, String id) {
    return editor.get("query($id: ID!) { importJob(id: $id) { status error created } }", "id", id);
  }
}
