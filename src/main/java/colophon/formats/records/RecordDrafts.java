package colophon.formats.records;

import static java.util.Objects.requireNonNull;

import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.DraftSource;
import colophon.formats.files.ImportProblem;
import colophon.formats.files.UnreadableFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;

/**
 * Turns the records of a file into drafts, one at a time. A bad record becomes a rejected draft.
 */
public final class RecordDrafts implements Iterator<BookDraft> {

  private static final int MAX_RECORDS = 5_000_000;

  private final RecordReader records;
  private final int count;
  private int number;

  private RecordDrafts(RecordReader records, int count) {
    this.records = records;
    this.count = count;
  }

  /** Takes two readers of the same file, because the records are counted first. */
  public static DraftSource open(
      String format, List<ImportProblem> problems, RecordReader counting, RecordReader reading)
      throws IOException {
    int count = 0;
    while (counting.next() != null) {
      if (++count > MAX_RECORDS) {
        throw new UnreadableFileException(
            "The file has over " + MAX_RECORDS + " records. Split it and import each part.");
      }
    }
    if (count == 0) {
      throw new UnreadableFileException("The file is " + format + ", but it has no records.");
    }
    return new DraftSource(format, count, List.of(), problems, new RecordDrafts(reading, count));
  }

  @Override
  public boolean hasNext() {
    return number < count;
  }

  @Override
  public BookDraft next() {
    DraftBuilder draft = new DraftBuilder(++number);
    try {
      requireNonNull(records.next()).readInto(draft);
      return draft.build();
    } catch (BadRecordException e) {
      return draft.rejected(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
