package colophon.platform.cli;

import colophon.platform.backup.Backup;
import colophon.platform.backup.BackupException;
import colophon.platform.backup.BackupFile;
import colophon.platform.backup.Release;
import colophon.platform.backup.Restore;
import colophon.platform.postgres.DirectConnection;
import colophon.platform.postgres.embedded.DatabaseRefusedException;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.NoSuchElementException;
import org.eclipse.microprofile.config.Config;
import org.flywaydb.core.api.FlywayException;

/** Runs one command, and reports its outcome in one line and an exit status. */
record CommandLine(PrintStream out, PrintStream err) {
  private static final int FAILED = 1;
  private static final int MISUSED = 2;
  private static final String HELP =
      """
      Usage: colophon [COMMAND]

        (no command)   Serve the catalogue.
        backup FILE    Write the whole database to a new file. A server may be running.
        restore FILE   Load a backup into an empty database.
        health         Succeed if the server on this machine is ready.
        --version      Print the version.
        --help         Print this text.

      The database is the one in COLOPHON_DATA_DIR (default: data), or the one that
      QUARKUS_DATASOURCE_JDBC_URL names. Settings come from the environment or from .env.
      The launcher, bin/colophon, passes JAVA_OPTS to Java.\
      """;

  int run(List<String> arguments) {
    String command = arguments.get(0);
    List<String> rest = arguments.subList(1, arguments.size());
    try {
      if (arguments.contains("--help") || arguments.contains("-h")) {
        return succeed(HELP);
      }
      return switch (command) {
        case "--version" ->
            rest.isEmpty() ? succeed("Colophon " + Release.version()) : unknown(rest.get(0));
        case "health" -> rest.isEmpty() ? checkHealth() : unknown(rest.get(0));
        case "backup", "restore" -> runOnFile(command, rest);
        default -> unknown(command);
      };
    } catch (BackupException | DatabaseRefusedException e) {
      return fail(FAILED, String.valueOf(e.getMessage()));
    } catch (SQLException | FlywayException | InvalidPathException e) {
      return fail(FAILED, "The %s failed: %s".formatted(command, e.getMessage()));
    } catch (IOException e) {
      return fail(FAILED, "The %s failed: %s".formatted(command, e));
    } catch (NoSuchElementException unreadableSetting) {
      return fail(FAILED, StartFailure.explain(unreadableSetting));
    }
  }

  private int runOnFile(String command, List<String> rest) throws IOException, SQLException {
    if (!rest.isEmpty() && rest.get(0).startsWith("-")) {
      return unknown(rest.get(0));
    }
    if (rest.size() != 1 || rest.get(0).isEmpty()) {
      return fail(MISUSED, "%1$s takes one file: %1$s FILE. Try --help.".formatted(command));
    }
    Path file = Path.of(rest.get(0));
    return succeed(command.equals("backup") ? backUp(file) : restore(file));
  }

  private int checkHealth() {
    try {
      int status = HealthProbe.status(settings());
      return status == 200
          ? succeed("The server is ready.")
          : fail(FAILED, "The server is not ready: it answers %d.".formatted(status));
    } catch (IOException e) {
      return fail(FAILED, "The server does not answer: " + e.getMessage());
    }
  }

  private static String backUp(Path file) throws IOException, SQLException {
    try (var database = DirectConnection.toExisting(settings())) {
      long rows = Backup.write(database.connection(), file, Release.version());
      return "Backed up %s rows to %s.".formatted(rows, file);
    }
  }

  private static String restore(Path file) throws IOException, SQLException {
    // The file comes first, so that a bad one does not even create a data folder.
    try (var backup = BackupFile.open(file);
        var database = DirectConnection.toNew(settings())) {
      long rows = Restore.load(backup, database.connection());
      return "Restored %s rows from %s.".formatted(rows, file);
    }
  }

  /** The sources that the server reads: system properties, the environment, .env and files. */
  private static Config settings() {
    String profile =
        sources().build().getOptionalValue("quarkus.profile", String.class).orElse("prod");
    return sources().withProfile(profile).build();
  }

  private static SmallRyeConfigBuilder sources() {
    return new SmallRyeConfigBuilder()
        .addDefaultSources()
        .addDefaultInterceptors()
        .withInterceptors(new LiteralPasswords());
  }

  private int succeed(String message) {
    out.println(message);
    return 0;
  }

  private int unknown(String argument) {
    return fail(MISUSED, "Unknown argument \"%s\". Try --help.".formatted(argument));
  }

  private int fail(int status, String message) {
    err.println(OneLine.of(message));
    return status;
  }
}
