package colophon.formats.tables.workbooks.xls;

import colophon.formats.tables.rows.RowSource;
import colophon.formats.tables.workbooks.Cell;
import colophon.formats.tables.workbooks.MergedCells;
import java.io.IOException;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.util.RKUtil;

/** Reads the cells of one sheet into a grid. A formula gives its last result. */
final class SheetRecords {
  /** A text with several fonts, for which POI has no class. */
  private static final short RICH_LABEL = 0xD6;

  private static final int NOT_A_NUMBER = 0xFFFF;
  private static final int BOOLEAN_RESULT = 1;

  final MergedCells merged = new MergedCells();
  private final Records records;
  private final RecordInputStream in;
  private final Globals globals;
  private final CellGrid grid;
  private int row;
  private int column;

  SheetRecords(Records records, Globals globals, CellGrid grid) {
    this.records = records;
    this.in = records.in;
    this.globals = globals;
    this.grid = grid;
  }

  RowSource read() throws IOException {
    grid.startSheet();
    while (records.nextInSection()) {
      switch (in.getSid()) {
        case LabelSSTRecord.sid -> {
          startCell();
          put(Cell.of(globals.strings().get(in.readInt())));
        }
        case LabelRecord.sid, RICH_LABEL -> {
          startCell();
          put(Cell.of(in.readString()));
        }
        case NumberRecord.sid -> putNumber(startCell(), in.readDouble());
        case RKRecord.sid -> putNumber(startCell(), RKUtil.decodeNumber(in.readInt()));
        case MulRKRecord.sid -> readNumbers();
        case BoolErrRecord.sid -> readBooleanOrError();
        case FormulaRecord.sid -> readResult(startCell(), in.readLong());
        // The text that the formula before it gave.
        case StringRecord.sid -> put(Cell.of(in.readString()));
        case MergeCellsRecord.sid -> readMerged();
        default -> {}
      }
    }
    return grid.rows();
  }

  /** Reads the cell's place, and returns its style. */
  private int startCell() {
    row = in.readUShort();
    column = in.readUShort();
    return in.readUShort();
  }

  /** Neighbours in a row share a record, which ends with the last one's column. */
  private void readNumbers() throws IOException {
    putNumber(startCell(), RKUtil.decodeNumber(in.readInt()));
    while (in.remaining() > Short.BYTES) {
      column++;
      putNumber(in.readUShort(), RKUtil.decodeNumber(in.readInt()));
    }
  }

  private void readBooleanOrError() throws IOException {
    startCell();
    boolean value = in.readByte() != 0;
    if (in.readByte() == 0) {
      put(Cell.of(String.valueOf(value)));
    }
  }

  private void readResult(int style, long bits) throws IOException {
    if (bits >>> 48 != NOT_A_NUMBER) {
      putNumber(style, Double.longBitsToDouble(bits));
    } else if ((bits & 0xFF) == BOOLEAN_RESULT) {
      put(Cell.of(String.valueOf((bits & 0xFF_0000) != 0)));
    }
  }

  private void readMerged() {
    for (int left = in.readUShort(); left > 0; left--) {
      int firstRow = in.readUShort();
      int lastRow = in.readUShort();
      merged.add(in.readUShort(), firstRow + 1, lastRow + 1);
      in.readShort(); // The last column.
    }
  }

  private void putNumber(int style, double value) throws IOException {
    put(globals.formats().ofStyle(style).number(value, globals.from1904()));
  }

  private void put(Cell cell) throws IOException {
    grid.put(row, column, cell);
  }
}
