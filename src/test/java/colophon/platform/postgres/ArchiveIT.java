package colophon.platform.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import colophon.platform.postgres.embedded.FileTrees;
import colophon.platform.postgres.embedded.Platform;
import colophon.platform.postgres.embedded.SystemUser;
import colophon.testing.Client;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import colophon.testing.StandalonePostgres;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked elsewhere. Under root, it runs as a user with no home to write to. */
@EnabledOnOs(LINUX)
@DisabledIfSystemProperty(named = "native.image.path", matches = ".+")
@Slow
class ArchiveIT {
  private static final int DAEMON = 1;
  private static final SystemUser USER =
      Platform.CURRENT.runsAsRoot()
          ? new SystemUser.Unprivileged(DAEMON, DAEMON)
          : new SystemUser.Own();

  @TempDir static Path folder;
  private static String version;
  private static Path installed;
  private static Path installedWithoutSpaces;
  private static Path link;

  @BeforeAll
  static void unpack() throws Exception {
    try (var release = ArchiveIT.class.getResourceAsStream("/release.txt")) {
      version = new String(release.readAllBytes(), UTF_8).strip();
    }
    installed = unpackInto("my programs");
    installedWithoutSpaces = unpackInto("programs");
    link = folder.resolve("colophon");
    Files.createSymbolicLink(link, folder.relativize(installed.resolve("bin/colophon")));
    USER.own(folder);
  }

  private static Path unpackInto(String name) throws Exception {
    Path programs = Files.createDirectory(folder.resolve(name));
    String archive = "target/colophon-" + version + ".tar.gz";
    Process tar = new ProcessBuilder("tar", "-xzf", archive, "-C", programs.toString()).start();
    assertThat(tar.waitFor()).isZero();
    return programs.resolve("colophon-" + version);
  }

  @Test
  void explainsItself() throws IOException {
    assertThat(run(Map.of(), "--version")).isEqualTo("Colophon " + version + "\n");
    assertThat(run(Map.of(), "--help")).startsWith("Usage: colophon ").contains("JAVA_OPTS");
    assertThat(installed.resolve("README.md")).isNotEmptyFile();
    assertThat(installed.resolve("docs/backup.md")).isNotEmptyFile();
  }

  @Test
  void servesImportsBacksUpAndRestores() throws Exception {
    String password = "pa$$word with ${signs}";
    var settings = Map.of("QUARKUS_DATASOURCE_JDBC_URL", "", "COLOPHON_ADMIN_PASSWORD", password);
    try (var server = launch(settings).awaitReady()) {
      Client admin = Client.at(server.url()).login(Client.ADMIN_EMAIL, password);
      var file = BodyPublishers.ofString("Title,Author\nPersuasion,Jane Austen\n");
      Client.http(admin.request("/api/imports?wait=true").POST(file));

      assertThat(admin.get("{ search(term: \"austen\") { title } }"))
          .isEqualTo(Client.quoted("[{'title': 'Persuasion'}]"));
      assertThat(run(Map.of(), "backup", "my books.zip")).startsWith("Backed up");
    }
    var elsewhere =
        Map.of("COLOPHON_DATA_DIR", "restored data", "COLOPHON_CACHE_DIR", "data/cache");
    assertThat(run(elsewhere, "restore", "my books.zip")).startsWith("Restored");

    // Root can open the same data, and does not take it away from its user.
    Path restored = folder.resolve("restored data");
    try (var postgres = StandalonePostgres.start(restored)) {
      assertThat(postgres.valueOf("select title from book")).isEqualTo("Persuasion");
    }
    assertThat(Files.getOwner(restored.resolve("postgres/cluster")))
        .isEqualTo(Files.getOwner(folder));
  }

  @Test
  void aSecondStartUsesTheClassesThatTheFirstHasArchived() throws IOException {
    Path loaded = folder.resolve("loaded.txt");
    var settings =
        Map.of(
            "COLOPHON_DATA_DIR", "second data",
            "COLOPHON_CACHE_DIR", "own cache",
            "JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xlog:class+load:file=" + loaded);
    // Java archives no classes from a path that has a space (JDK-8339460).
    Path launcher = installedWithoutSpaces.resolve("bin/colophon");
    try (var first = launch(launcher, settings).awaitReady()) {
      first.stop();
      assertThat(first.output()).doesNotContain("[warning]");
    }

    try (var second = launch(launcher, settings).awaitReady()) {
      second.stop();
      assertThat(Files.readString(loaded))
          .contains("colophon.catalog.books.Book source: shared objects file");
    }
  }

  @Test
  void javaOptionsReplaceTheDefaults() throws IOException {
    String print = "-XX:+PrintCommandLineFlags";

    assertThat(run(Map.of("JAVA_OPTS", print), "--version"))
        .contains("-XX:MaxHeapSize=" + (256 << 20), "-XX:+UseSerialGC");
    assertThat(run(Map.of("JAVA_OPTS", print + " -Xmx512m -XX:+UseG1GC"), "--version"))
        .contains("-XX:MaxHeapSize=" + (512 << 20), "-XX:+UseG1GC")
        .doesNotContain("-XX:+UseSerialGC");
  }

  @Test
  void saysWhichJavaItNeeds() throws IOException {
    Path java = Files.createDirectories(folder.resolve("old java/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
    for (Path path : FileTrees.contents(folder.resolve("old java"))) {
      FileTrees.permit(path, "rwxr-xr-x");
    }

    for (String home : List.of("old java", "no java")) {
      try (var launcher = launch(Map.of("JAVA_HOME", folder.resolve(home).toString()))) {
        assertThat(launcher.awaitExit()).isEqualTo(1);
        assertThat(launcher.output()).contains("needs Java 17 or later", home).hasLineCount(1);
      }
    }
  }

  private static String run(Map<String, String> environment, String... arguments)
      throws IOException {
    try (var program = launch(environment, arguments)) {
      assertThat(program.awaitExit()).as("%s", program.output()).isZero();
      return program.output();
    }
  }

  private static PackagedServer launch(Map<String, String> environment, String... arguments)
      throws IOException {
    return launch(link, environment, arguments);
  }

  private static PackagedServer launch(
      Path launcher, Map<String, String> environment, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(USER.commandPrefix());
    command.add(launcher.toString());
    command.addAll(List.of(arguments));
    return PackagedServer.launch(folder, environment, command);
  }
}
