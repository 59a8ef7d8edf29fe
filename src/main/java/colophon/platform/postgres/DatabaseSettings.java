package colophon.platform.postgres;

import colophon.platform.postgres.embedded.DatabaseRefusedException;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;
import org.postgresql.Driver;

/** Where the database is. The server and the commands both find it this way. */
public record DatabaseSettings(Config settings) {
  static final String URL = "quarkus.datasource.jdbc.url";

  /** The default in application.properties. The driver takes what it omits from the credentials. */
  static final String EMBEDDED_URL = "jdbc:postgresql:postgres?ApplicationName=colophon-embedded";

  private static final String FOR_THE_DRIVER =
      "quarkus.datasource.jdbc.additional-jdbc-properties.";
  private static final Pattern URL_WITHOUT_LOGIN =
      Pattern.compile("jdbc:postgresql:(//[^/@?]*/)?[^/@?]*(\\?.*)?");

  boolean isEmbedded() {
    return url().equals(EMBEDDED_URL);
  }

  /** Checked here, as the pool and the driver would log a bad one with any password in it. */
  String url() {
    String url = text(URL).orElse(EMBEDDED_URL);
    if (!URL_WITHOUT_LOGIN.matcher(url).matches() || Driver.parseURL(url, null) == null) {
      throw new DatabaseRefusedException(
          "QUARKUS_DATASOURCE_JDBC_URL must look like jdbc:postgresql://host:5432/database. The"
              + " login goes in QUARKUS_DATASOURCE_USERNAME and QUARKUS_DATASOURCE_PASSWORD.");
    }
    return url;
  }

  /** The login and the options that the server's pool would give the driver. */
  public Properties driverProperties() {
    Properties driver = new Properties();
    for (String name : settings.getPropertyNames()) {
      if (name.startsWith(FOR_THE_DRIVER)) {
        text(name)
            .ifPresent(value -> driver.setProperty(name.substring(FOR_THE_DRIVER.length()), value));
      }
    }
    text("quarkus.datasource.username").ifPresent(user -> driver.setProperty("user", user));
    text("quarkus.datasource.password").ifPresent(secret -> driver.setProperty("password", secret));
    return driver;
  }

  /** Empty if the database is an external one. */
  public Optional<Path> embeddedFolder() {
    return isEmbedded() ? Optional.of(dataFolder().toAbsolutePath().normalize()) : Optional.empty();
  }

  Path dataFolder() {
    return folder("colophon.data-dir").orElse(Path.of("data"));
  }

  Optional<Path> cache() {
    return folder("colophon.cache-dir");
  }

  private Optional<Path> folder(String name) {
    try {
      return text(name).map(Path::of);
    } catch (InvalidPathException e) {
      throw new DatabaseRefusedException(
          "Java cannot name the folder %s. For letters beyond ASCII, set LC_ALL=C.UTF-8."
              .formatted(e.getInput()));
    }
  }

  private Optional<String> text(String name) {
    return settings.getOptionalValue(name, String.class);
  }
}
