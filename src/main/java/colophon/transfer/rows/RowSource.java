package colophon.transfer.rows;

import org.jspecify.annotations.Nullable;

/** Rows in the order of the file, blank ones included. */
@FunctionalInterface
interface RowSource {
  /** Null after the last. */
  @Nullable Row read();
}
