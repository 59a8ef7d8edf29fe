package colophon.jobs.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import colophon.formats.drafts.ImportOptions;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportJobsTest {
  @Inject ImportJobs jobs;
  @Inject Database database;

  @Test
  void aHeartbeatFromAThreadWithoutARequestScopeKeepsAJobRunning() {
    long id = jobs.createImport(ImportOptions.NONE, JobOwner.SERVER, null, null);
    backdateHeartbeat(id);

    CompletableFuture.runAsync(() -> jobs.keepAlive(Set.of(id))).join();

    assertThat(jobs.find(id, 0).orElseThrow().status()).isEqualTo(ImportStatus.RUNNING);
    jobs.finish(id);
  }

  @Test
  void aJobWithoutAHeartbeatFailsAndNeverChangesAgain() {
    long id = jobs.createImport(ImportOptions.NONE, JobOwner.SERVER, null, null);
    backdateHeartbeat(id);

    ImportJob failed = jobs.find(id, 0).orElseThrow();
    assertThat(failed.status()).isEqualTo(ImportStatus.FAILED);
    assertThat(failed.error()).isEqualTo(ImportJobs.SERVER_STOPPED);

    assertThatThrownBy(() -> jobs.add(id, new BatchResult()))
        .isInstanceOf(IllegalStateException.class);
    jobs.finish(id);
    jobs.fail(id, "Another error");
    assertThat(jobs.find(id, 0)).contains(failed);
  }

  private void backdateHeartbeat(long id) {
    database.execute(
        Sql.of("update import_job set alive_at = now() - interval '20 seconds' where id = ?", id));
  }
}
