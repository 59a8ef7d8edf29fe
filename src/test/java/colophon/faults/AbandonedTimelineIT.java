package colophon.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.testing.Client;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/**
 * After a failover to a standby that was behind, a replica of the former primary is ahead of it.
 */
@Slow
@Isolated
class AbandonedTimelineIT {
  @Test
  void onlyAReplicaOfTheNewPrimaryIsUsed(@TempDir Path folder) throws Exception {
    try (Storage storage = new Storage(folder, "on")) {
      Postgres abandoned = storage.addReplica();
      Map<String, String> settings = new HashMap<>(storage.environment());
      settings.put(
          "COLOPHON_REPLICAS_JDBC_URL",
          "jdbc:postgresql://127.0.0.1:%d/postgres".formatted(abandoned.port()));
      try (PackagedServer server = PackagedServer.start(folder, settings)) {
        Client anyone = Client.at(server.url());
        Client admin = anyone.login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD);
        admin.addBook("title: \"Kept\"");

        storage.failOverToStaleStandby(
            () -> {
              Patience.until("the primary is back", server::isReady);
              admin.addBook("title: \"Lost\"");
              // This puts the old timeline far ahead of the new one.
              storage
                  .primary()
                  .rows("select pg_switch_wal(); create table ahead (id int primary key)");
              Patience.until(
                  "the replica is ahead",
                  () ->
                      abandoned.number("select count(*) from pg_tables where tablename = 'ahead'")
                          == 1);
              Patience.until("the replica is in use", () -> isInUse(anyone));
              return null;
            });

        Patience.until("the new primary is in use", server::isReady);
        await()
            .during(Duration.ofSeconds(2))
            .atMost(Duration.ofSeconds(30))
            .until(() -> !isInUse(anyone));
        assertThat(abandoned.number("select count(*) from book")).isEqualTo(2);
        assertThat(anyone.get("{ books { title } }").findValuesAsText("title"))
            .containsExactly("Kept");
        assertThat(server.output()).contains("still follows a former primary");

        storage.rebuildReplica(abandoned);
        Patience.until("a copy of the new primary is in use", () -> isInUse(anyone));
      }
    }
  }

  private static boolean isInUse(Client anyone) {
    return anyone
        .fetch("/q/metrics")
        .asString()
        .lines()
        .anyMatch(line -> line.matches("replica_usable.* 1\\.0"));
  }
}
