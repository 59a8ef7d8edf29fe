package colophon.formats.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks once, to disk, since the content is read several times. */
public final class Gzip {
  private Gzip() {}

  public static boolean wraps(Upload upload) throws IOException {
    return Arrays.equals(upload.open().readNBytes(2), new byte[] {0x1F, (byte) 0x8B});
  }

  public static Upload unpack(Upload upload) throws IOException {
    try (InputStream content = new GZIPInputStream(upload.open(), 1 << 16)) {
      return upload.unpack(content);
    } catch (EOFException | ZipException e) {
      throw new UnreadableFileException(
          "The gzip file is damaged or cut short. Pack it and send it again.");
    }
  }
}
