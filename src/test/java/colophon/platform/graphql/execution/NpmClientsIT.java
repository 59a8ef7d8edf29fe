package colophon.platform.graphql.execution;

import colophon.testing.NodeTests;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Standard clients work, unchanged, against the packaged server with its default settings. */
@Slow
class NpmClientsIT {
  @TempDir static Path folder;
  private static PackagedServer server;

  @BeforeAll
  static void start() throws Exception {
    NodeTests.prepare();
    server = PackagedServer.start(folder, Map.of());
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      server.close();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"audits", "apollo-client", "tooling", "gateway", "subscriptions", "storefront"})
  void clientWorks(String name) throws Exception {
    NodeTests.run(name + ".test.js", server.url());
  }

  @Test
  void introspectionShowsTheSchemaOfEveryRelease() throws Exception {
    NodeTests.run("releases.test.js", server.url());
  }
}
