package colophon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;

/** Runs mvnw on a PATH without Maven, against a repository whose "Maven" echoes its arguments. */
@DisabledOnOs(WINDOWS)
class MavenWrapperTest {
  private static final List<String> TOOLS =
      List.of(
          "curl",
          "wget",
          "cp",
          "dirname",
          "grep",
          "gzip",
          "mkdir",
          "mktemp",
          "mv",
          "rm",
          "sed",
          "sha256sum",
          "shasum",
          "tar");

  @TempDir Path folder;
  private HttpServer repository;
  private byte[] archive;

  private record Outcome(int exitCode, String output) {}

  @BeforeEach
  void prepare() throws Exception {
    Path mvn = Files.createDirectories(folder.resolve("apache-maven-1.0/bin")).resolve("mvn");
    Files.writeString(mvn, "#!/bin/sh\nprintf '[%s]' \"$@\"\nexit 7\n")
        .toFile()
        .setExecutable(true);
    new ProcessBuilder("tar", "-czf", "maven.tar.gz", "apache-maven-1.0")
        .directory(folder.toFile())
        .start()
        .waitFor();
    archive = Files.readAllBytes(folder.resolve("maven.tar.gz"));
    String checksum =
        HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(archive));
    Files.write(
        Files.createDirectory(folder.resolve(".mvn")).resolve("wrapper.properties"),
        List.of("version=1.0", "sha256=" + checksum));
    Files.copy(Path.of("mvnw"), folder.resolve("mvnw"));
    linkTools(Files.createDirectory(folder.resolve("tools")));

    repository =
        HttpServer.create(new InetSocketAddress(InetAddress.getAllByName("127.0.0.1")[0], 0), 0);
    repository.createContext(
        "/maven/org/apache/maven/apache-maven/1.0/apache-maven-1.0-bin.tar.gz",
        exchange -> {
          exchange.sendResponseHeaders(200, archive.length);
          exchange.getResponseBody().write(archive);
          exchange.close();
        });
    repository.start();
  }

  @AfterEach
  void cleanUp() throws IOException {
    repository.stop(0);
    // JUnit would delete them too, but with a warning for each link.
    for (String tool : TOOLS) {
      Files.deleteIfExists(folder.resolve("tools").resolve(tool));
    }
  }

  @Test
  void usesAnInstalledMaven() throws Exception {
    assertThat(mvnw(Map.of("PATH", folder.resolve("apache-maven-1.0/bin").toString())))
        .isEqualTo(new Outcome(7, "[verify][-Da=b c]"));
  }

  @Test
  void replacesAnOldMavenOnlyForDevMode() throws Exception {
    installOldMaven();
    assertThat(mvnw("verify", Map.of()).output()).isEqualTo("old");
    assertThat(mvnw("quarkus:dev", Map.of()).output()).endsWith("[quarkus:dev][-Da=b c]");
  }

  @Test
  void fetchesMavenOnce() throws Exception {
    assertThat(mvnw(repositoryAt("/maven/")).output()).endsWith("[verify][-Da=b c]");
    assertThat(mvnw(Map.of())).isEqualTo(new Outcome(7, "[verify][-Da=b c]"));
  }

  @Test
  void keepsNothingWithTheWrongChecksum() throws Exception {
    archive[4]++; // The gzip header's time: the archive would still unpack.
    assertFails(mvnw(repositoryAt("/maven")), "does not have the checksum");
    assertThat(folder.resolve("my home/.m2/wrapper")).isEmptyDirectory();
  }

  @Test
  void saysWhenTheRepositoryHasNoMaven() throws Exception {
    assertFails(mvnw(repositoryAt("/elsewhere")), "Could not fetch Maven 1.0");
  }

  @Test
  void saysHowToGetMaven() throws Exception {
    assertFails(mvnw(Map.of()), "apt install maven", "set MVNW_REPOURL");
  }

  private static void assertFails(Outcome outcome, String... messages) {
    assertThat(outcome.output()).contains(messages);
    assertThat(outcome.exitCode()).isEqualTo(1);
  }

  private Map<String, String> repositoryAt(String path) {
    return Map.of("MVNW_REPOURL", "http://127.0.0.1:" + repository.getAddress().getPort() + path);
  }

  /** Installs a Maven that tells its version, can copy the archive, and otherwise says "old". */
  private void installOldMaven() throws IOException {
    String script =
        """
        #!/bin/sh
        case $* in
          *-v) echo 'Apache Maven 3.8.7' ;;
          *dependency:copy*) cp '%s' apache-maven-1.0-bin.tar.gz ;;
          *) printf old ;;
        esac
        """
            .formatted(folder.resolve("maven.tar.gz"));
    Files.writeString(folder.resolve("tools/mvn"), script).toFile().setExecutable(true);
  }

  private Outcome mvnw(Map<String, String> variables) throws Exception {
    return mvnw("verify", variables);
  }

  private Outcome mvnw(String goal, Map<String, String> variables) throws Exception {
    var builder = new ProcessBuilder("/bin/sh", folder.resolve("mvnw").toString(), goal, "-Da=b c");
    builder.environment().clear();
    builder.environment().put("HOME", folder.resolve("my home").toString());
    builder.environment().put("PATH", folder.resolve("tools").toString());
    builder.environment().putAll(variables);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), output);
  }

  private static void linkTools(Path tools) throws IOException {
    for (String tool : TOOLS) {
      var installed =
          Stream.of("/usr/bin", "/bin")
              .map(bin -> Path.of(bin, tool))
              .filter(Files::exists)
              .findFirst();
      if (installed.isPresent()) {
        Files.createSymbolicLink(tools.resolve(tool), installed.get());
      }
    }
  }
}
