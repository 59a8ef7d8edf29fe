package colophon.platform.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import colophon.testing.Client;
import colophon.testing.PackagedServer;
import colophon.testing.Slow;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The container's health check, on a server that redirects plain requests to TLS. */
@Slow
class HealthIT {
  @TempDir Path folder;

  @Test
  void itPassesWhileTheServerIsReady() throws Exception {
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    assertThat(
            run(
                Map.of(),
                keytool,
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=books.example",
                "-keystore",
                "tls.p12",
                "-storepass",
                "for a test"))
        .isZero();
    Files.writeString(
        folder.resolve("colophon"),
        PackagedServer.command(PackagedServer.APPLICATION).stream()
            .collect(joining("' '", "#!/bin/sh\nexec '", "' \"$@\"\n")));
    Files.setPosixFilePermissions(
        folder.resolve("colophon"), PosixFilePermissions.fromString("rwx------"));
    String script = Path.of("src/main/docker/healthcheck").toAbsolutePath().toString();
    Map<String, String> settings = new HashMap<>();
    settings.put("QUARKUS_HTTP_INSECURE_REQUESTS", "redirect");
    settings.put("QUARKUS_HTTP_SSL_PORT", Integer.toString(PackagedServer.freePort()));
    settings.put("QUARKUS_HTTP_SSL_CERTIFICATE_KEY_STORE_FILE", "tls.p12");
    settings.put("QUARKUS_HTTP_SSL_CERTIFICATE_KEY_STORE_PASSWORD", "for a test");

    try (PackagedServer server = PackagedServer.launch(folder, settings)) {
      await().atMost(Duration.ofMinutes(2)).until(() -> server.output().contains("Listening on"));
      settings.put("QUARKUS_HTTP_PORT", Integer.toString(URI.create(server.url()).getPort()));

      assertThat(Client.at(server.url()).fetch("/q/health/ready").statusCode()).isEqualTo(301);
      assertThat(run(settings, script)).isZero();
    }
    assertThat(run(settings, script)).isEqualTo(1);
  }

  private int run(Map<String, String> settings, String... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().putAll(settings);
    builder.environment().merge("PATH", folder.toString(), (path, first) -> first + ":" + path);
    return builder.start().waitFor();
  }
}
