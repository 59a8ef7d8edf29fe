package colophon.formats.files;

import java.io.IOException;
import java.io.InputStream;

/**
 * How well a whole file passes for UTF-8. Text in a code page seldom forms valid sequences.
 *
 * @param characters valid sequences of several bytes
 * @param strays sequences that are not valid
 */
record Utf8Census(long characters, long strays, int firstStrayLine) {
  static Utf8Census of(Upload upload) throws IOException {
    InputStream bytes = upload.open();
    byte[] buffer = new byte[1 << 16];
    long characters = 0;
    long strays = 0;
    int line = 1;
    int awaited = 0;
    int previous = 0;
    for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
      for (int at = 0; at < count; at++) {
        int next = Byte.toUnsignedInt(buffer[at]);
        if (awaited > 0 && (next & 0xC0) == 0x80) {
          awaited--;
          characters += awaited == 0 ? 1 : 0;
        } else if (awaited > 0 || next >= 0x80) {
          strays += awaited > 0 ? 1 : 0;
          awaited = continuationsAfter(next);
          strays += awaited == 0 && next >= 0x80 ? 1 : 0;
        }
        if (strays == 0 && (next == '\r' || (next == '\n' && previous != '\r'))) {
          line++;
        }
        previous = next;
      }
    }
    return new Utf8Census(characters, strays + (awaited > 0 ? 1 : 0), line);
  }

  private static int continuationsAfter(int lead) {
    if (lead < 0xC2 || lead > 0xF4) {
      return 0;
    }
    return lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  }
}
