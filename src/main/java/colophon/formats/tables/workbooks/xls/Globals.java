package colophon.formats.tables.workbooks.xls;

import colophon.formats.files.OtherFormats;
import colophon.formats.files.Upload;
import colophon.formats.tables.workbooks.FormatCodes;
import colophon.formats.tables.workbooks.SharedStrings;
import colophon.formats.tables.workbooks.SheetSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;

/** The first section of a workbook, which holds what its sheets share. */
record Globals(List<Entry> sheets, SharedStrings strings, FormatCodes formats, boolean from1904) {
  /** The position is where the sheet's section starts. */
  record Entry(String name, boolean hidden, int position) {}

  /** The sheets are in the order of their sections. */
  static Globals read(Records records, Upload upload) throws IOException {
    if (records.nextSection() != BOFRecord.TYPE_WORKBOOK) {
      throw CompoundFile.damaged();
    }
    RecordInputStream in = records.in;
    List<Entry> sheets = new ArrayList<>();
    SharedStrings.Builder strings = new SharedStrings.Builder(upload);
    FormatCodes formats = new FormatCodes();
    boolean from1904 = false;
    while (records.nextInSection()) {
      switch (in.getSid()) {
        case FilePassRecord.sid -> throw OtherFormats.passwordRefusal();
        case DateWindow1904Record.sid -> from1904 = in.readShort() == 1;
        case FormatRecord.sid -> formats.define(in.readUShort(), in.readString());
        case ExtendedFormatRecord.sid -> {
          in.readShort(); // The font.
          formats.addStyle(in.readUShort());
        }
        case BoundSheetRecord.sid -> {
          if (sheets.size() < SheetSource.MAX_SHEETS) {
            sheets.add(readEntry(records));
          }
        }
        case SSTRecord.sid -> {
          in.readInt(); // How often the strings are used.
          // Some programs declare more strings than they write.
          for (int left = in.readInt(); left > 0 && records.hasMore(); left--) {
            strings.add(records.richText());
          }
        }
        default -> {}
      }
    }
    sheets.sort(Comparator.comparingInt(Entry::position));
    return new Globals(sheets, strings.build(), formats, from1904);
  }

  private static Entry readEntry(Records records) {
    RecordInputStream in = records.in;
    int position = in.readInt();
    boolean hidden = (in.readUShort() & 3) != 0;
    return new Entry(records.characters(in.readUByte(), in.readUByte()), hidden, position);
  }
}
