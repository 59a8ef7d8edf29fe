package colophon.formats.tables.rows;

import org.jspecify.annotations.Nullable;

/** Rows in the order of the file, blank ones included. */
@FunctionalInterface
public interface RowSource {
  /** Null after the last. */
  @Nullable Row read();
}
