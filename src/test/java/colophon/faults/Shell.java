package colophon.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.stream.Stream;

/** Runs the system's programs, for what Java cannot do: mount, copy with owners, send SIGSTOP. */
final class Shell {
  private Shell() {}

  /** Throws what the program printed if it fails. */
  static void run(Object... command) throws IOException {
    var words = Stream.of(command).map(Object::toString).toList();
    Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", words) + ": " + output.strip());
    }
  }
}
