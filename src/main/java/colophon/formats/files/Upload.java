package colophon.formats.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that waits to be imported. It is opened for deletion on close, so that the operating
 * system frees its space even when the server is killed.
 */
public final class Upload implements Closeable {
  public static final int MAX_NAME_LENGTH = 255;

  private static final long DEFAULT_MAX_BYTES = 500L << 20;

  private final FileChannel file;
  private final long maxBytes;
  private @Nullable String name;
  private final List<Closeable> dependents = new CopyOnWriteArrayList<>();

  private final List<String> sheets;

  private Upload(long maxBytes, List<String> sheets) throws IOException {
    this.sheets = sheets;
    this.maxBytes = maxBytes;
    this.file =
        FileChannel.open(
            Files.createTempFile("colophon-import-", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  public static Upload of(InputStream content) throws IOException {
    return of(content, DEFAULT_MAX_BYTES);
  }

  public static Upload of(InputStream content, long maxBytes) throws IOException {
    Upload upload = new Upload(maxBytes, new ArrayList<>());
    try {
      content.transferTo(upload.append());
      return upload;
    } catch (IOException | RuntimeException e) {
      upload.close();
      throw e;
    }
  }

  /** An empty file for what is unpacked from this one, and is deleted with it. */
  public Upload scratch() throws IOException {
    Upload scratch = new Upload(maxBytes, sheets);
    closeWithThis(scratch);
    return scratch;
  }

  void closeWithThis(Closeable dependent) {
    dependents.add(dependent);
  }

  /** Copies what was unpacked from this file to a scratch file, within the limit on uploads. */
  Upload unpack(InputStream content) throws IOException {
    Upload unpacked = scratch();
    try (OutputStream target = unpacked.append()) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
        size += count;
        checkUnpackedSize(size);
        target.write(buffer, 0, count);
      }
    }
    return unpacked;
  }

  /** Not buffered. Closing the stream leaves the file open. */
  public OutputStream append() {
    return CloseShieldOutputStream.wrap(Channels.newOutputStream(file));
  }

  /** Refuses the file if this much unpacked content is over the limit on uploads. */
  public void checkUnpackedSize(long bytes) {
    if (bytes > maxBytes) {
      throw new UnreadableFileException(
          "Unpacked, the file has over %d MiB. Split it and import each part."
              .formatted(maxBytes >> 20));
    }
  }

  /** The file's name in the form that it came in, if it came in one. */
  public @Nullable String name() {
    return name;
  }

  void setName(@Nullable String fileName) {
    name = fileName;
  }

  /** The names of the sheets that reading has found in this file, or in one unpacked from it. */
  public List<String> sheets() {
    return sheets;
  }

  public long size() throws IOException {
    return file.size();
  }

  /** For formats that are not read from start to end. The caller leaves it open. */
  public FileChannel channel() {
    return file;
  }

  /** Reads from the start. Each stream has its own position, and needs no closing. */
  public InputStream open() {
    return openAt(0);
  }

  public InputStream openAt(long start) {
    return new InputStream() {
      private long position = start;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = file.read(ByteBuffer.wrap(bytes, offset, length), position);
        position += Math.max(count, 0);
        return count;
      }

      /** Gzip asks this to find out whether another member follows. */
      @Override
      public int available() throws IOException {
        return (int) Math.min(file.size() - position, Integer.MAX_VALUE);
      }

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }
    };
  }

  @Override
  public void close() throws IOException {
    try (file) {
      for (Closeable dependent : dependents) {
        dependent.close();
      }
    }
  }
}
