package colophon.library;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.testing.Account;
import colophon.testing.Client;
import colophon.testing.Imports;
import colophon.testing.Socket;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What others see of an editor's import into their own library. */
@QuarkusTest
class PrivateJobTest {
  private static final String SECRET = "Secret";
  private static final String FILE =
      "title,author,pages,Secret column\nA Secret Life,Ann Secret,Secret,x\n";
  private static final String FIELDS =
      "id detailsHidden error ignoredColumns columns { header sample } firstBooks { title }"
          + " problems { column message }";

  @Inject Database database;
  private Reader owner;

  @BeforeEach
  void signIn() {
    Client.emptyCatalogue();
    owner = Reader.create("EDITOR");
  }

  @Test
  void onlyItsUserSeesWhatNamesABook() {
    JsonNode dryRun = owner.importFile(FILE, "dryRun=true");
    JsonNode real = owner.importFile(FILE, "");
    JsonNode failed = owner.importFile(FILE, "column=Secret+plans:title");
    owner.set(owner.client().get("{ books { id } }").at("/0/id").asText(), "owned: true");
    JsonNode undo = owner.imports().undo(real, "");
    JsonNode undoByAnother = new Imports(Client.admin()).undo(real, ", dryRun: true");

    for (JsonNode job : List.of(dryRun, real, failed, undo, undoByAnother)) {
      assertThat(viewsOf(job, owner.client()))
          .allMatch(view -> view.contains(SECRET) && view.contains("\"detailsHidden\":false"));
      for (Client other : List.of(Client.admin(), Account.create("EDITOR").client())) {
        assertThat(viewsOf(job, other))
            .allMatch(view -> !view.contains(SECRET) && view.contains("\"detailsHidden\":true"));
      }
    }
    assertThat(
            Client.admin()
                .data(
                    "{ importJob(id: %s) { undoes { %s } } books { history { importJob { %2$s } } } }"
                        .formatted(undo.get("id"), FIELDS))
                .findValuesAsText("detailsHidden"))
        .containsExactly("true", "true");
  }

  @Test
  void anOrdinaryImportStaysOpenToAllEditors() {
    JsonNode job = owner.imports().run(BodyPublishers.ofString(FILE), "dryRun=true");

    assertThat(viewsOf(job, Client.admin())).allMatch(view -> view.contains("A Secret Life"));
  }

  @Test
  void theDetailsAreDeletedWithTheAccount() {
    JsonNode job = owner.importFile(FILE, "dryRun=true");

    Client.admin().data("mutation { deleteUser(id: %s) }".formatted(owner.account().id()));

    assertThat(viewsOf(job, Client.admin()))
        .allMatch(view -> view.contains("\"detailsHidden\":true"));
    Sql stored =
        Sql.of(
            "select concat(import_job, import_problem) from import_job left join import_problem on"
                + " job_id = id where id = ?",
            job.get("id").asLong());
    assertThat(database.rows(stored, row -> row.getString(1)))
        .singleElement()
        .asString()
        .doesNotContain(SECRET);
  }

  /** The job on each path that leads to it. */
  private static List<String> viewsOf(JsonNode job, Client viewer) {
    JsonNode id = job.get("id");
    try (Socket socket = Socket.open(viewer)) {
      return Stream.of(
              new Imports(viewer).job("/api/imports/" + id.asText()),
              viewer.get("{ importJob(id: %s) { %s } }".formatted(id, FIELDS)),
              viewer
                  .get("{ importJobs { %s } }".formatted(FIELDS))
                  .valueStream()
                  .filter(listed -> listed.get("id").equals(id))
                  .findFirst()
                  .orElseThrow(),
              socket
                  .start(
                      "1", "subscription { importProgress(id: %s) { %s } }".formatted(id, FIELDS))
                  .event())
          .map(JsonNode::toString)
          .toList();
    }
  }
}
