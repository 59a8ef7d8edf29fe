package colophon.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.condition.OS.LINUX;

import colophon.testing.PackagedServer;
import colophon.testing.StandalonePostgres;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(LINUX)
class OrdinaryUserIT {
  private static final int DAEMON = 1;

  @Test
  void needsNoHomeToWriteTo(@TempDir Path folder) throws Exception {
    assumeTrue(Platform.CURRENT.runsAsRoot(), "Only root can become another user");
    Path application = folder.resolve("application");
    Process copy =
        new ProcessBuilder(
                "cp", "-r", PackagedServer.APPLICATION.toString(), application.toString())
            .start();
    assertThat(copy.waitFor()).isZero();
    Account user = new Account.Unprivileged(DAEMON, DAEMON);
    user.own(folder);
    List<String> command = PackagedServer.command(application);
    command.addAll(0, user.commandPrefix());

    try (var server = PackagedServer.launch(folder, Map.of(), command).awaitReady()) {
      Editor.of(server).add("Persuasion");
    }

    // Root can open the same data, and does not take it away from its user.
    try (var postgres = StandalonePostgres.start(folder.resolve("data"))) {
      assertThat(postgres.valueOf("select title from book")).isEqualTo("Persuasion");
    }
    assertThat(Files.getAttribute(folder.resolve("data/postgres/cluster"), "unix:uid"))
        .isEqualTo(DAEMON);
  }
}
