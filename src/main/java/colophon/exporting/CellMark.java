package colophon.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.platform.text.Digests;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * What an editable export remembers of one cell or line: its text if a spreadsheet may rewrite
 * that, and otherwise only a digest.
 */
public record CellMark(@Nullable String text, long digest) {

  /** No longer than a digest. */
  private static final int ALWAYS_KEPT = 6;

  /** No number or date is longer. */
  private static final int LONGEST_KEPT = 40;

  static CellMark of(String text) {
    boolean mayBeRewritten =
        text.length() <= LONGEST_KEPT && text.chars().anyMatch(Character::isDigit);
    return text.length() <= ALWAYS_KEPT || mayBeRewritten
        ? whole(text)
        : new CellMark(null, digestOf(text));
  }

  static CellMark whole(String text) {
    return new CellMark(text, 0);
  }

  /** Line endings and surrounding spaces do not count. */
  public boolean matches(String other) {
    return text == null ? digest == digestOf(other) : tidy(text).equals(tidy(other));
  }

  static CellMark read(DataInput in) throws IOException {
    return in.readBoolean()
        ? whole(in.readUTF())
        : new CellMark(
            null,
            (long) in.readUnsignedShort() << Integer.SIZE | Integer.toUnsignedLong(in.readInt()));
  }

  void write(DataOutput out) throws IOException {
    out.writeBoolean(text != null);
    if (text != null) {
      out.writeUTF(text);
    } else {
      out.writeShort((int) (digest >>> Integer.SIZE));
      out.writeInt((int) digest);
    }
  }

  /** 48 bits. */
  private static long digestOf(String text) {
    return ByteBuffer.wrap(Digests.sha256(tidy(text).getBytes(UTF_8))).getLong() >>> Short.SIZE;
  }

  private static String tidy(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n').strip();
  }
}
