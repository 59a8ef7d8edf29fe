package colophon.formats.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Set;

/**
 * Reads UTF-8 with stray bytes. What is left of a character that was cut in half is dropped; any
 * other stray byte is taken for text that was pasted in from windows-1252.
 */
final class MendingUtf8Reader extends Reader {
  private static final int BUFFER = 1 << 14;

  /** How Latin letters and punctuation begin in UTF-8. */
  private static final Set<Integer> USUAL_LEADS = Set.of(0xC2, 0xC3, 0xE2);

  private final InputStream source;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
  private final CharBuffer decoded = CharBuffer.allocate(BUFFER).flip();
  private boolean ended;

  MendingUtf8Reader(InputStream source) {
    this.source = source;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!decoded.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(target, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    byte[] more = source.readNBytes(bytes.remaining());
    ended = more.length == 0;
    bytes.put(more).flip();
    decoded.clear();
    CoderResult result = decoder.decode(bytes, decoded, ended);
    while (result.isError()) {
      byte[] stray = new byte[result.length()];
      bytes.get(stray);
      if (!USUAL_LEADS.contains(Byte.toUnsignedInt(stray[0]))) {
        decoded.put(new String(stray, CodePages.WESTERN));
      }
      result = decoder.decode(bytes, decoded, ended);
    }
    bytes.compact();
    decoded.flip();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
