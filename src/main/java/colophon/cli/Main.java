package colophon.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

@QuarkusMain
public final class Main {
  private Main() {}

  public static void main(String... arguments) {
    if (arguments.length == 0) {
      Quarkus.run();
    } else {
      // Until Quarkus starts, every log record of every level is kept in memory for it.
      Logger.getLogger("").setLevel(Level.OFF);
      System.exit(new CommandLine(System.out, System.err).run(List.of(arguments)));
    }
  }
}
