package colophon.formats.records;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One pass over the records of a file. */
@FunctionalInterface
public interface RecordReader {

  /** A record that has been found but not yet read, so that counting records is quick. */
  interface Pending {
    /** Fills the draft, or throws {@link BadRecordException}. */
    void readInto(DraftBuilder draft);
  }

  /** Null at the end of the file. */
  @Nullable Pending next() throws IOException;
}
