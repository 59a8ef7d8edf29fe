package colophon.transfer.upload;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/**
 * A file that waits to be imported. It is opened for deletion on close, so that the operating
 * system frees its space even when the server is killed.
 */
public final class Upload implements AutoCloseable {
  private final FileChannel file;

  private Upload(FileChannel file) {
    this.file = file;
  }

  public static Upload of(InputStream content) throws IOException {
    FileChannel file =
        FileChannel.open(
            Files.createTempFile("colophon-import-", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    try {
      OutputStream target = Channels.newOutputStream(file);
      content.transferTo(target);
      return new Upload(file);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  public boolean isEmpty() throws IOException {
    return file.size() == 0;
  }

  /** Reads from the start. Each stream has its own position, and needs no closing. */
  public InputStream open() {
    return new InputStream() {
      private long position;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = file.read(ByteBuffer.wrap(bytes, offset, length), position);
        position += Math.max(count, 0);
        return count;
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
    file.close();
  }
}
