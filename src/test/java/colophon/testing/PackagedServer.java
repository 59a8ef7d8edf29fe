package colophon.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.platform.postgres.embedded.FileTrees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The packaged server in a process of its own, for *IT tests. It runs in the folder that it is
 * given, so its data is in "data" there, and a later server in the same folder finds it again.
 */
public final class PackagedServer implements AutoCloseable {
  public static final Path APPLICATION = Path.of("target/quarkus-app").toAbsolutePath();

  private static final String HOST = "127.0.0.1";
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Process process;
  private final Path output;
  private final int port;

  private PackagedServer(Process process, Path output, int port) {
    this.process = process;
    this.output = output;
    this.port = port;
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
  }

  /** Returns once the server is ready. */
  public static PackagedServer start(Path folder, Map<String, String> environment)
      throws IOException {
    return launch(folder, environment).awaitReady();
  }

  /** Returns at once, for servers that start together or are expected to fail. */
  public static PackagedServer launch(Path folder, Map<String, String> environment)
      throws IOException {
    return launch(folder, environment, command(APPLICATION));
  }

  public static PackagedServer launch(
      Path folder, Map<String, String> environment, List<String> command) throws IOException {
    Path output = Files.createTempFile(folder, "server-", ".log");
    int port = freePort();
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    Map<String, String> variables = builder.environment();
    variables.keySet().removeIf(name -> name.matches("(QUARKUS|COLOPHON)_.*"));
    variables.put("QUARKUS_HTTP_HOST", HOST);
    variables.put("QUARKUS_HTTP_PORT", Integer.toString(port));
    variables.put("COLOPHON_ADMIN_EMAIL", Client.ADMIN_EMAIL);
    variables.put("COLOPHON_ADMIN_PASSWORD", Client.ADMIN_PASSWORD);
    variables.putAll(environment);
    return new PackagedServer(builder.start(), output, port);
  }

  /**
   * The command that the README gives, in a list that a test may add to. The native profile names
   * an executable to run instead.
   */
  public static List<String> command(Path application) {
    String executable = System.getProperty("native.image.path");
    if (executable != null) {
      return new ArrayList<>(List.of(executable));
    }
    return application.equals(APPLICATION)
        ? javaCommand(application, "-XX:SharedArchiveFile=" + ClassArchive.FILE)
        : javaCommand(application, "-Xshare:auto");
  }

  private static List<String> javaCommand(Path application, String sharing) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = application.resolve("quarkus-run.jar").toString();
    return new ArrayList<>(
        List.of(
            java,
            "-Xmx256m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            sharing,
            "-Xlog:cds*=off",
            "-jar",
            jar));
  }

  /** Halves the time of every start, as the launcher's archive does. It is made once for a run. */
  private static final class ClassArchive {
    static final Path FILE = APPLICATION.resolveSibling("server-classes.jsa");

    static {
      try {
        Path folder = Files.createTempDirectory("colophon-classes-");
        launch(folder, Map.of(), javaCommand(APPLICATION, "-XX:ArchiveClassesAtExit=" + FILE))
            .awaitReady()
            .close();
        FileTrees.delete(folder);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  public PackagedServer awaitReady() throws IOException {
    await().atMost(PATIENCE).until(() -> !process.isAlive() || isReady());
    assertThat(process.isAlive()).as("The server runs. It printed:%n%s", output()).isTrue();
    return this;
  }

  public boolean isReady() {
    try {
      var request =
          (HttpURLConnection) URI.create(url() + "/q/health/ready").toURL().openConnection();
      request.setReadTimeout((int) PATIENCE.toMillis());
      return request.getResponseCode() == HttpURLConnection.HTTP_OK;
    } catch (IOException notListening) {
      return false;
    }
  }

  /** Waits for the process to end, and gives its exit code. */
  public int awaitExit() {
    return process.onExit().orTimeout(PATIENCE.toSeconds(), SECONDS).join().exitValue();
  }

  /** Without a trailing slash. */
  public String url() {
    return "http://" + HOST + ":" + port;
  }

  public long pid() {
    return process.pid();
  }

  public String output() throws IOException {
    return new String(Files.readAllBytes(output), UTF_8);
  }

  /** SIGTERM, without waiting. */
  public void askToStop() {
    process.destroy();
  }

  public void stop() {
    askToStop();
    awaitExit();
  }

  /** Like kill -9. An embedded PostgreSQL runs on until the next start in the same folder. */
  public void kill() {
    process.destroyForcibly();
    awaitExit();
  }

  @Override
  public void close() {
    try {
      stop();
    } finally {
      process.destroyForcibly();
    }
  }

  public static int freePort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getAllByName(HOST)[0])) {
      return socket.getLocalPort();
    }
  }
}
