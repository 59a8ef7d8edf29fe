package colophon.faults;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits long enough for a busy machine. */
final class Patience {
  private Patience() {}

  static void until(String expectation, Callable<Boolean> holds) {
    await(expectation)
        .atMost(Duration.ofMinutes(2))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(25))
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .until(holds);
  }
}
