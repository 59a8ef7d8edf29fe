package colophon.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;

/** Causes one fault at a time under traffic, and waits until all works again. */
final class Rounds {
  private final Path folder;
  private final Storage storage;
  private final Nodes nodes;
  private final Traffic traffic;
  private final Duration outage;
  private Duration slowestRefusal = Duration.ZERO;

  Rounds(Path folder, Storage storage, Nodes nodes, Traffic traffic, Duration outage) {
    this.folder = folder;
    this.storage = storage;
    this.nodes = nodes;
    this.traffic = traffic;
    this.outage = outage;
  }

  Duration slowestRefusal() {
    return slowestRefusal;
  }

  void play(Fault fault, Random random) throws Exception {
    Thread.sleep(random.nextInt(300));
    // The subscriber's node, so that it has to resume on the other.
    int node = traffic.subscriber.node();
    Postgres database = storage.primary();
    switch (fault) {
      case CONNECTIONS_CUT ->
          database.rows(
              "select pg_terminate_backend(pid) from pg_stat_activity"
                  + " where backend_type = 'client backend' and pid <> pg_backend_pid()");
      case DATABASE_KILLED -> {
        database.kill();
        database.ensureRunning();
      }
      case NODE_KILLED -> {
        nodes.kill(node);
        nodes.restart(node);
      }
      case BOTH_KILLED -> {
        database.kill();
        nodes.kill(node);
        database.ensureRunning();
        nodes.restart(node);
      }
      case FAILOVER -> failOver();
      case DISK_FULL -> fillDisk();
      case DATABASE_AWAY -> stayAway(database);
      case DATABASE_FROZEN -> freeze(database);
      case NODE_KILLED_IN_IMPORT -> new DyingImport(nodes, database, traffic.ledger).run(node);
      case NODE_KILLED_IN_UNDO -> new DyingUndo(nodes, database, traffic.ledger).run(node);
    }
    awaitRecovery();
  }

  void awaitRecovery() throws Exception {
    Patience.until("both nodes are ready", () -> nodes.isReady(0) && nodes.isReady(1));
    traffic.awaitWrites();
    traffic.awaitEvents(storage.primary());
  }

  private void failOver() throws Exception {
    storage.addSynchronousStandby();
    awaitRecovery();
    // Whatever is acknowledged in this half second cannot be on the standby.
    storage.stallReplication();
    Thread.sleep(500);
    storage.failOver();
  }

  private void fillDisk() throws Exception {
    Ledger ledger = traffic.ledger;
    try (SmallDisk disk = SmallDisk.mountIn(folder)) {
      storage.moveInto(disk.path());
      awaitRecovery();
      int before = ledger.count("STORAGE_FULL") + ledger.count("DATABASE_UNAVAILABLE");
      disk.fill();
      // PostgreSQL refuses a write when a table cannot grow, and stops when its log cannot.
      Patience.until(
          "writes fail",
          () -> ledger.count("STORAGE_FULL") + ledger.count("DATABASE_UNAVAILABLE") > before + 40);
      disk.makeRoom();
      storage.primary().ensureRunning();
      awaitRecovery();
      storage.moveInto(folder);
    }
  }

  /** Nothing refuses a request here, so it ends by a timeout, and that is not quick. */
  private void freeze(Postgres database) throws Exception {
    database.freeze();
    Instant end = Instant.now().plus(outage);
    for (int node = 0; Instant.now().isBefore(end); node = Nodes.other(node)) {
      assertThat(nodes.admin(node).error("{ books { id } }"))
          .matches("(DATABASE_UNAVAILABLE|TIME_LIMIT_EXCEEDED).*");
      assertThat(nodes.isReady(node)).as("readiness with a silent database").isFalse();
    }
    database.thaw();
  }

  private void stayAway(Postgres database) throws Exception {
    database.stop();
    Instant end = Instant.now().plus(outage);
    while (Instant.now().isBefore(end)) {
      for (int node = 0; node < Nodes.COUNT; node++) {
        Instant asked = Instant.now();
        assertThat(nodes.admin(node).error("{ books { id } }")).startsWith("DATABASE_UNAVAILABLE");
        Duration took = Duration.between(asked, Instant.now());
        slowestRefusal = took.compareTo(slowestRefusal) > 0 ? took : slowestRefusal;
        assertThat(nodes.isReady(node)).as("readiness without a database").isFalse();
        assertThat(traffic.visitor.requestTo(nodes.admin(node)).send().body())
            .as("a read that was cached")
            .contains("DATABASE_UNAVAILABLE");
      }
      Thread.sleep(500);
    }
    database.ensureRunning();
  }
}
