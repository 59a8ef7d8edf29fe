package colophon.transfer.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.transfer.upload.Upload;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.apache.commons.io.input.BOMInputStream;

/** Decodes strictly: a file in another encoding is refused, not stored with damaged names. */
final class Utf8 {
  private Utf8() {}

  /** Skips a byte-order mark. */
  static Reader reader(InputStream bytes) {
    try {
      return new InputStreamReader(
          BOMInputStream.builder().setInputStream(bytes).get(), UTF_8.newDecoder());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads the file again to find the line, because a decoder fails a whole buffer at once. */
  static UnreadableFileException refusal(Upload upload) {
    try (LineNumberReader text =
        new LineNumberReader(new BufferedReader(new InputStreamReader(upload.open(), UTF_8)))) {
      int next = text.read();
      while (next >= 0 && next != '\uFFFD') {
        next = text.read();
      }
      return new UnreadableFileException(
          "Line %d is not UTF-8 text. Save the file as \"CSV UTF-8\" and send it again."
              .formatted(text.getLineNumber() + 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
