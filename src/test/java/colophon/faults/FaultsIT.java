package colophon.faults;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import colophon.testing.Slow;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** The fault suite. docs/reliability.md explains it and its options. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "It uses Linux's signals and mounts")
@Slow
@Isolated
class FaultsIT {
  private static final long SEED = Long.getLong("faults.seed", 1);
  private static final Duration OUTAGE = Duration.ofSeconds(Long.getLong("faults.outage", 3));
  private static final String SYNCHRONOUS_COMMIT =
      System.getProperty("faults.synchronous_commit", "on");

  /** After a failure it stays, with the logs of the nodes and of PostgreSQL. */
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path folder;

  @Test
  void nothingAcknowledgedIsLostAndEachWriteHasOneEvent() throws Exception {
    Random random = new Random(SEED);
    List<Fault> faults = faults();
    List<Fault> schedule =
        Fault.schedule(faults, Integer.getInteger("faults.rounds", faults.size()), random);
    System.out.printf(
        "Seed %s, logs in %s: %s%n",
        SEED, folder, schedule.stream().collect(groupingBy(identity(), TreeMap::new, counting())));

    try (Storage storage = new Storage(folder, SYNCHRONOUS_COMMIT);
        Nodes nodes = new Nodes(folder, storage.environment())) {
      nodes.start();
      try (Traffic traffic = new Traffic(nodes, random)) {
        Rounds rounds = new Rounds(folder, storage, nodes, traffic, OUTAGE);
        rounds.awaitRecovery();
        for (int round = 1; round <= schedule.size(); round++) {
          Fault fault = schedule.get(round - 1);
          Instant start = Instant.now();
          rounds.play(fault, random);
          System.out.printf(
              "Round %s: %s, %s ms, %s unclear answers so far%n",
              round,
              fault,
              Duration.between(start, Instant.now()).toMillis(),
              traffic.ledger.surprises.size());
        }
        traffic.finish(storage.primary());
        judge(storage.primary(), traffic, rounds);
      }
    }
  }

  private List<Fault> faults() {
    String only = System.getProperty("faults.only");
    return (only == null
            ? Stream.of(Fault.values())
            : Stream.of(only.split(",", -1)).map(Fault::valueOf))
        .filter(fault -> fault != Fault.DISK_FULL || SmallDisk.canMountIn(folder))
        .toList();
  }

  private static void judge(Postgres database, Traffic traffic, Rounds rounds) throws Exception {
    Audit audit = new Audit(database, traffic.ledger, traffic.subscriber.received);
    System.out.println(audit.summary());
    System.out.printf(
        "%s books imported, %s events delivered; errors %s; slowest refusal in an outage %s ms%n",
        traffic.ledger.importedTitles.size(),
        traffic.subscriber.received.size(),
        traffic.ledger.errors,
        rounds.slowestRefusal().toMillis());
    System.out.printf(
        "%s copies sold, %s requests repeated, %s responses from the cache%n",
        traffic.ledger.shelf.items.stream().mapToInt(item -> item.copiesSold().get()).sum(),
        traffic.ledger.repeatedSales,
        traffic.ledger.cacheHits);
    audit.violations.forEach(
        (kind, cases) -> {
          System.out.printf("VIOLATED: %s %s, such as%n", cases.size(), kind);
          cases.stream().limit(3).forEach(example -> System.out.println("  " + example));
        });
    assertThat(audit.violations.keySet()).as("violations with seed %s", SEED).isEmpty();
    assertThat(traffic.ledger.cacheHits).hasPositiveValue();
    assertThat(rounds.slowestRefusal()).isLessThan(Duration.ofSeconds(10));
  }
}
