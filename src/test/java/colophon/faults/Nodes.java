package colophon.faults;

import colophon.testing.Client;
import colophon.testing.PackagedServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Two packaged servers on one database. Each keeps its number when it is started again. */
final class Nodes implements AutoCloseable {
  static final int COUNT = 2;

  private final Path folder;
  private final Map<String, String> environment;
  private final List<PackagedServer> servers = new CopyOnWriteArrayList<>();
  private final Map<Integer, String> living = new ConcurrentHashMap<>();
  private String token;

  Nodes(Path folder, Map<String, String> database) {
    this.folder = folder;
    environment = new HashMap<>(database);
    environment.put("COLOPHON_RATE_LIMIT_ENABLED", "false");
    // They start often and live briefly, so the optimising compiler would not pay.
    environment.put("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
  }

  void start() throws IOException {
    for (int node = 0; node < COUNT; node++) {
      servers.add(PackagedServer.launch(folder, environment));
    }
    for (int node = 0; node < COUNT; node++) {
      living.put(node, servers.get(node).awaitReady().url());
    }
    token = Client.at(living.get(0)).login(Client.ADMIN_EMAIL, Client.ADMIN_PASSWORD).token();
  }

  /** On this node if it runs, or else on the other, as a load balancer would choose. */
  Client admin(int node) {
    return new Client(living.getOrDefault(node, living.get(other(node))), token);
  }

  boolean isAlive(Client client) {
    return living.containsValue(client.baseUrl());
  }

  boolean isReady(int node) {
    return servers.get(node).isReady();
  }

  void kill(int node) {
    living.remove(node);
    servers.get(node).kill();
  }

  void restart(int node) throws IOException {
    servers.set(node, PackagedServer.launch(folder, environment));
    living.put(node, servers.get(node).awaitReady().url());
  }

  static int other(int node) {
    return (node + 1) % COUNT;
  }

  @Override
  public void close() {
    servers.forEach(PackagedServer::kill);
  }
}
