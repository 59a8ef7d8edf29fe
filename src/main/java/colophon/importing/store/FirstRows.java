package colophon.importing.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.formats.drafts.BookDraft;
import colophon.formats.files.Upload;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the first row of the file about each book, so that a later row about the same book can
 * be compared with it. A row is kept as a checksum of each cell, and on disk, because a file may
 * have millions.
 */
final class FirstRows {

  /** A row's line and the checksums of its cells. */
  record Fingerprint(int line, List<Integer> checksums) {

    /** Stands for the row of an editable export that is tied to a book, wherever that row is. */
    static final Fingerprint TIED = new Fingerprint(0, List.of());

    static Fingerprint of(BookDraft draft) {
      return new Fingerprint(
          draft.line(), draft.origin().cells().stream().map(Fingerprint::checksum).toList());
    }

    /** The names of the cells in which the draft differs from this row. */
    List<String> differences(BookDraft draft) {
      List<Integer> others = of(draft).checksums;
      List<String> names = draft.origin().cellNames();
      return IntStream.range(0, Math.max(checksums.size(), others.size()))
          .filter(index -> at(checksums, index) != at(others, index))
          .mapToObj(
              index ->
                  index < names.size() && !names.get(index).isBlank()
                      ? names.get(index)
                      : Integer.toString(index + 1))
          .toList();
    }

    /** The checksum of an empty cell is zero. */
    private static int at(List<Integer> checksums, int index) {
      return index < checksums.size() ? checksums.get(index) : 0;
    }

    private static int checksum(String cell) {
      CRC32 sum = new CRC32();
      sum.update(cell.strip().getBytes(UTF_8));
      return (int) sum.getValue();
    }
  }

  private final FileChannel rows;

  /**
   * A sparse file that holds, at eight times a book's id, the position of its row in {@link #rows}.
   */
  private final FileChannel positions;

  /** No row is at position zero, which is what a hole in {@link #positions} reads as. */
  private long end = 1;

  FirstRows(Upload upload) throws IOException {
    rows = upload.scratch().channel();
    positions = upload.scratch().channel();
  }

  /** Stores a row, and returns its position. */
  long add(Fingerprint row) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (2 + row.checksums().size()));
    bytes.putInt(row.line()).putInt(row.checksums().size());
    row.checksums().forEach(bytes::putInt);
    long position = end;
    end += bytes.capacity();
    write(rows, position, bytes);
    return position;
  }

  Fingerprint at(long position) {
    ByteBuffer head = read(rows, position, 2 * Integer.BYTES);
    int line = head.getInt();
    int count = head.getInt();
    ByteBuffer checksums = read(rows, position + head.capacity(), count * Integer.BYTES);
    return new Fingerprint(
        line, IntStream.range(0, count).mapToObj(index -> checksums.getInt()).toList());
  }

  void put(long bookId, Fingerprint row) {
    write(positions, bookId * Long.BYTES, ByteBuffer.allocate(Long.BYTES).putLong(add(row)));
  }

  /** Null if no earlier batch had a row about this book. */
  @Nullable Fingerprint ofBook(long bookId) {
    long position = read(positions, bookId * Long.BYTES, Long.BYTES).getLong();
    return position == 0 ? null : at(position);
  }

  private static void write(FileChannel file, long position, ByteBuffer bytes) {
    try {
      for (bytes.flip(); bytes.hasRemaining(); ) {
        file.write(bytes, position + bytes.position());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What lies beyond the end of the file reads as zeros. */
  private static ByteBuffer read(FileChannel file, long position, int length) {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    try {
      for (int count = 0; count >= 0 && bytes.hasRemaining(); ) {
        count = file.read(bytes, position + bytes.position());
      }
      return bytes.clear();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
