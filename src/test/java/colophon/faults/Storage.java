package colophon.faults;

import static colophon.platform.postgres.embedded.EmbeddedPostgres.DATABASE;
import static colophon.platform.postgres.embedded.EmbeddedPostgres.HOST;
import static colophon.platform.postgres.embedded.EmbeddedPostgres.USER;

import colophon.faults.Postgres.Installation;
import colophon.platform.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;

/** The database behind the nodes: a primary on one of two ports, and at times a standby. */
final class Storage implements AutoCloseable {
  private final Path folder;
  private final Installation installation;
  private final int firstPort = freePort(20_000);
  private final int secondPort = freePort(25_000);
  private Path cluster;
  private Postgres primary;
  private Postgres standby;
  private final List<Postgres> replicas = new ArrayList<>();

  Storage(Path folder, String synchronousCommit) throws IOException {
    this.folder = folder;
    // Under root, PostgreSQL runs as another user.
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    try (var created = EmbeddedPostgres.start(folder.resolve("data"), Optional.empty())) {
      installation =
          new Installation(
              Path.of(created.process().orElseThrow().info().command().orElseThrow()),
              created.password(),
              folder.resolve("postgres.log"),
              List.of(
                  "listen_addresses=" + HOST,
                  "unix_socket_directories=",
                  "max_wal_size=64MB",
                  "synchronous_commit=" + synchronousCommit));
    }
    cluster = folder.resolve("cluster-" + firstPort);
    Files.move(folder.resolve("data/postgres/cluster"), cluster);
    primary = new Postgres(installation, cluster, firstPort);
  }

  Map<String, String> environment() {
    return Map.of(
        "QUARKUS_DATASOURCE_JDBC_URL",
        "jdbc:postgresql://%s:%s,%s:%s/%s?targetServerType=primary&socketTimeout=60"
            .formatted(HOST, firstPort, HOST, secondPort, DATABASE),
        "QUARKUS_DATASOURCE_USERNAME",
        USER,
        "QUARKUS_DATASOURCE_PASSWORD",
        installation.password());
  }

  Postgres primary() {
    return primary;
  }

  /** Stops the primary, and runs it from another folder. */
  void moveInto(Path parent) throws IOException {
    primary.stop();
    Shell.run("mv", cluster, parent);
    cluster = parent.resolve(cluster.getFileName());
    primary = new Postgres(installation, cluster, primary.port());
  }

  void addSynchronousStandby() throws IOException {
    standby = copyOfPrimary(otherPort(), "synchronous_standby_names=*");
    Patience.until(
        "the standby is synchronous",
        () -> !primary.rows("select from pg_stat_replication where sync_state = 'sync'").isEmpty());
  }

  /** An asynchronous standby, for reading. */
  Postgres addReplica() throws IOException {
    Postgres replica = copyOfPrimary(freePort(15_000));
    replicas.add(replica);
    return replica;
  }

  /** Replaces a replica with a fresh copy of the primary, on the same port. */
  void rebuildReplica(Postgres replica) throws IOException {
    replica.kill();
    Shell.run("rm", "-rf", folder.resolve("cluster-" + replica.port()));
    replicas.add(copyOfPrimary(replica.port()));
  }

  /** Promotes a standby that has nothing of what the primary writes from now on. */
  void failOverToStaleStandby(Callable<?> lostWrites) throws Exception {
    standby = copyOfPrimary(otherPort());
    standby.stop();
    lostWrites.call();
    primary.kill();
    standby.ensureRunning();
    failOver();
  }

  /** From now on the standby hears nothing, as if the network between the two had failed. */
  void stallReplication() throws IOException, SQLException {
    Shell.run("kill", "-STOP", primary.number("select pid from pg_stat_replication"));
  }

  /** The primary is lost for good, with its disk. */
  void failOver() throws IOException, SQLException {
    primary.kill();
    standby.rows("select pg_promote()");
    Shell.run("rm", "-rf", cluster);
    primary = standby;
    standby = null;
    cluster = folder.resolve("cluster-" + primary.port());
  }

  @Override
  public void close() throws IOException {
    primary.kill();
    if (standby != null) {
      standby.kill();
    }
    for (Postgres replica : replicas) {
      replica.kill();
    }
  }

  /** The embedded binaries have no pg_basebackup, so a standby is a copy of a stopped primary. */
  private Postgres copyOfPrimary(int port, String... primarySettings) throws IOException {
    primary.stop();
    Path copy = folder.resolve("cluster-" + port);
    Shell.run("cp", "-a", cluster, copy);
    Files.createFile(copy.resolve("standby.signal"));
    primary = new Postgres(installation, cluster, primary.port(), primarySettings);
    String source =
        "primary_conninfo=host=%s port=%s user=%s password=%s"
            .formatted(HOST, primary.port(), USER, installation.password());
    return new Postgres(installation, copy, port, source, "wal_retrieve_retry_interval=100ms");
  }

  private int otherPort() {
    return primary.port() == firstPort ? secondPort : firstPort;
  }

  /** Below the ports that the system hands out, so that it stays free while PostgreSQL is down. */
  private static int freePort(int from) {
    while (true) {
      int port = from + ThreadLocalRandom.current().nextInt(5_000);
      try (var socket = new ServerSocket(port, 1, InetAddress.getAllByName(HOST)[0])) {
        return socket.getLocalPort();
      } catch (IOException taken) {
        // Try another.
      }
    }
  }
}
