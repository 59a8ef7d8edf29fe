package colophon.covers;

import colophon.formats.files.Upload;
import colophon.platform.text.Digests;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.core.Response.Status;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.postgresql.util.ByteStreamWriter;

/** An image that has been received. It waits in a temporary file, and never fills the heap. */
record Image(String name, int size, Upload file) implements ByteStreamWriter, Closeable {

  /**
   * Reads an image, and refuses one that is too large or of another type.
   *
   * @param role what an error calls it
   */
  static Image receive(InputStream content, int maxMebibytes, String role) throws IOException {
    long maxBytes = (long) maxMebibytes << 20;
    Upload file =
        Upload.of(
            BoundedInputStream.builder().setInputStream(content).setMaxCount(maxBytes + 1).get());
    try {
      if (file.size() > maxBytes) {
        throw new ClientErrorException(
            "%s may have at most %d MiB.".formatted(role, maxMebibytes),
            Status.REQUEST_ENTITY_TOO_LARGE);
      }
      ImageType type =
          ImageType.ofBytes(file.open().readNBytes(ImageType.SIGNATURE_BYTES))
              .orElseThrow(
                  () -> new NotSupportedException(role + " must be a JPEG, PNG or WebP image."));
      return new Image(Digests.sha256(file.open()) + "." + type.extension, (int) file.size(), file);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  @Override
  public int getLength() {
    return size;
  }

  @Override
  public void writeTo(ByteStreamTarget target) throws IOException {
    file.open().transferTo(target.getOutputStream());
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
