package colophon.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Runs the tests in src/test/node, which use real npm clients, against a running server. */
public final class NodeTests {
  private static final Path PROJECT = Path.of("src/test/node");
  private static final Path LOCK = PROJECT.resolve("package-lock.json");
  private static final Path INSTALLED_LOCK = PROJECT.resolve("node_modules/.installed-lock.json");
  private static final int PATIENCE_MINUTES = 5;

  private NodeTests() {}

  /** Installs the packages if needed. Without Node it skips the test, but fails it in CI. */
  public static synchronized void prepare() throws IOException, InterruptedException {
    if (!hasNode()) {
      String reason = "The tests with npm clients need Node 20 or later, and npm, on the PATH.";
      assertThat(System.getenv("CI")).as(reason).isNotEqualTo("true");
      System.err.println("Skipped. " + reason);
      abort(reason);
    }
    if (!Files.exists(INSTALLED_LOCK) || Files.mismatch(LOCK, INSTALLED_LOCK) >= 0) {
      execute(Map.of(), "npm", "ci");
      Files.copy(LOCK, INSTALLED_LOCK);
    }
  }

  /** Runs one file, such as "audits.test.js", and fails with its output. See server.js there. */
  public static void run(String file, String serverUrl) throws IOException, InterruptedException {
    run(file, serverUrl, Map.of());
  }

  public static void run(String file, String serverUrl, Map<String, String> settings)
      throws IOException, InterruptedException {
    prepare();
    Map<String, String> environment = new HashMap<>(settings);
    environment.put("COLOPHON_URL", serverUrl);
    environment.put("COLOPHON_ADMIN_EMAIL", Client.ADMIN_EMAIL);
    environment.put("COLOPHON_ADMIN_PASSWORD", Client.ADMIN_PASSWORD);
    execute(environment, "node", "--test", "--test-reporter=spec", file);
  }

  private static boolean hasNode() throws InterruptedException {
    String recent = "process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)";
    try {
      return new ProcessBuilder("node", "-e", recent).start().waitFor() == 0
          && new ProcessBuilder("npm", "--version").start().waitFor() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  private static void execute(Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("colophon-node-", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(PROJECT.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      boolean passed = process.waitFor(PATIENCE_MINUTES, MINUTES) && process.exitValue() == 0;
      String output = new String(Files.readAllBytes(log), UTF_8);
      assertThat(passed)
          .withFailMessage("%s failed or hung:%n%s", String.join(" ", command), output)
          .isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
