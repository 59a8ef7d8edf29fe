package colophon.server.http;

import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;

/**
 * Bounds the bodies and answers that are on their way. Slow clients could otherwise fill the heap
 * with requests that they never finish and answers that they never read.
 */
@Singleton
class TransitBytes {
  /** Below this nothing is counted, so that small requests pass whatever large ones do. */
  static final int SMALL = 16 * 1_024;

  /** How long a client may take to send or to read. */
  static final long PATIENCE_MILLIS = 30_000;

  private final Semaphore free =
      new Semaphore((int) Math.min(Runtime.getRuntime().maxMemory() / 8, Integer.MAX_VALUE));

  boolean take(int bytes) {
    return free.tryAcquire(bytes);
  }

  void release(int bytes) {
    free.release(bytes);
  }
}
