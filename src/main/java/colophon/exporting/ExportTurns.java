package colophon.exporting;

import colophon.platform.limits.LimitException;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/**
 * Limits the exports of a node, because each holds a database connection while its client reads.
 */
@Singleton
class ExportTurns {
  private static final int CATALOGUE_EXPORTS = 3;
  private static final int LIBRARY_EXPORTS = 2;

  private final Semaphore ofCatalogue = new Semaphore(CATALOGUE_EXPORTS);

  /** Readers have turns of their own, so that they cannot keep an editor waiting. */
  private final Semaphore ofLibraries = new Semaphore(LIBRARY_EXPORTS);

  private final Set<Long> exportingReaders = ConcurrentHashMap.newKeySet();

  /** Runs the export, or throws OVERLOADED. */
  void forCatalogue(Runnable export) {
    withTurn(ofCatalogue, export);
  }

  /** Runs the export, or throws OVERLOADED. A reader has one turn. */
  void forLibrary(long userId, Runnable export) {
    if (!exportingReaders.add(userId)) {
      throw LimitException.overloaded(
          "Your library is being exported already. Try again when that export has ended.");
    }
    try {
      withTurn(ofLibraries, export);
    } finally {
      exportingReaders.remove(userId);
    }
  }

  private static void withTurn(Semaphore turns, Runnable export) {
    if (!turns.tryAcquire()) {
      throw LimitException.overloaded("Too many exports are running. Try again in a moment.");
    }
    try {
      export.run();
    } finally {
      turns.release();
    }
  }
}
