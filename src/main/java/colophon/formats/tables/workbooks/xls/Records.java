package colophon.formats.tables.workbooks.xls;

import java.io.InputStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.RecordInputStream;

/**
 * Walks the records of a workbook. POI's record classes are used only for their ids: they would
 * keep all texts on the heap, and bring AWT into the native executable.
 */
final class Records {
  private static final int EXCEL_97 = 0x600;

  final RecordInputStream in;
  private final byte[] unread = new byte[RecordInputStream.MAX_RECORD_DATA_SIZE];
  private int depth;

  Records(InputStream workbook) {
    in = new RecordInputStream(workbook);
  }

  /**
   * Moves to the next section, which holds a sheet or what all sheets share. Returns its type, or
   * -1 after the last.
   */
  int nextSection() {
    if (!next() || in.getSid() != BOFRecord.sid) {
      return -1;
    }
    int version = in.readUShort();
    int type = in.readUShort();
    if (type == BOFRecord.TYPE_WORKBOOK && version != EXCEL_97) {
      throw CompoundFile.tooOld();
    }
    depth = 1;
    return type;
  }

  /** Moves to the section's next record, past the sections of any charts inside it. */
  boolean nextInSection() {
    while (depth > 0) {
      if (!next()) {
        throw CompoundFile.damaged();
      }
      if (in.getSid() == BOFRecord.sid) {
        depth++;
      } else if (in.getSid() == EOFRecord.sid) {
        depth--;
      } else if (depth == 1) {
        return true;
      }
    }
    return false;
  }

  void skipSection() {
    while (depth > 0) {
      nextInSection();
    }
  }

  /** Whether this record, or a continuation of it, has bytes left. */
  boolean hasMore() {
    return in.remaining() > 0 || (in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid);
  }

  String characters(int count, int flags) {
    return (flags & 1) == 0 ? in.readCompressedUnicode(count) : in.readUnicodeLEString(count);
  }

  /** A shared string, without the fonts and phonetic guides that follow its characters. */
  String richText() {
    int count = in.readUShort();
    int flags = in.readUByte();
    long extra = (flags & 8) == 0 ? 0 : 4L * in.readUShort();
    extra += (flags & 4) == 0 ? 0 : in.readInt();
    String text = characters(count, flags);
    for (; extra > 0; extra--) {
      in.readByte();
    }
    return text;
  }

  private boolean next() {
    in.readFully(unread, 0, in.remaining());
    if (!in.hasNextRecord()) {
      return false;
    }
    in.nextRecord();
    return true;
  }
}
