package colophon.platform.nativeimage;

import io.quarkus.runtime.ImageMode;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.graalvm.nativeimage.RuntimeOptions;

/**
 * Returns the memory that starting used to the operating system. Starting fills the whole young
 * generation with garbage, which an idle executable would otherwise keep.
 */
@Singleton
class StartupGarbage {
  /** The collector keeps this many free bytes. Zero stands for the size of the young generation. */
  private static final String KEPT_FREE = "MaxHeapFree";

  void release(@Observes @Priority(Integer.MAX_VALUE) StartupEvent start) {
    if (ImageMode.current() == ImageMode.NATIVE_RUN) {
      Object usual = RuntimeOptions.get(KEPT_FREE);
      RuntimeOptions.set(KEPT_FREE, 1L);
      System.gc();
      RuntimeOptions.set(KEPT_FREE, usual);
    }
  }
}
