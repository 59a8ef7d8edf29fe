package colophon.formats.tables.workbooks.xls;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.formats.files.Upload;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.RowSource;
import colophon.formats.tables.workbooks.Cell;
import colophon.formats.tables.workbooks.RowBuilder;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel.MapMode;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the cells of one sheet at a time into rows, since programs may write them in any order. The
 * cells wait on disk, each with the position of the one before it in its row.
 */
final class CellGrid {
  private static final int ROWS = 1 << 16;
  private static final int NONE = -1;

  private final Upload file;
  private final DataOutputStream out;
  private final int[] lastCellOfRow = new int[ROWS];
  private int sheetStart;
  private int row;

  CellGrid(Upload upload) throws IOException {
    file = upload.scratch();
    out = new DataOutputStream(new BufferedOutputStream(file.append(), 1 << 16));
  }

  void startSheet() {
    Arrays.fill(lastCellOfRow, NONE);
    sheetStart = out.size();
    row = 0;
  }

  void put(int rowIndex, int column, Cell cell) throws IOException {
    int position = out.size() - sheetStart;
    out.writeInt(lastCellOfRow[rowIndex]);
    lastCellOfRow[rowIndex] = position;
    out.writeChar(column);
    writeText(cell.text());
    out.writeBoolean(cell.currencySign() != null);
    if (cell.currencySign() != null) {
      writeText(cell.currencySign());
    }
    // A small workbook can use one long string a million times. Half is allowed for positions.
    file.checkUnpackedSize(out.size() == Integer.MAX_VALUE ? Long.MAX_VALUE : out.size() / 2);
  }

  RowSource rows() throws IOException {
    out.flush();
    ByteBuffer cells = file.channel().map(MapMode.READ_ONLY, sheetStart, out.size() - sheetStart);
    return () -> nextRow(cells);
  }

  private @Nullable Row nextRow(ByteBuffer cells) {
    while (row < ROWS && lastCellOfRow[row] == NONE) {
      row++;
    }
    if (row == ROWS) {
      return null;
    }
    RowBuilder builder = new RowBuilder();
    BitSet seen = new BitSet();
    for (int position = lastCellOfRow[row]; position != NONE; ) {
      position = cells.position(position).getInt();
      int column = cells.getChar();
      Cell cell = new Cell(readText(cells), cells.get() == 0 ? null : readText(cells));
      // Of a cell that was written twice, the later value counts.
      if (!seen.get(column)) {
        seen.set(column);
        builder.set(column, cell);
      }
    }
    return builder.build(++row);
  }

  private void writeText(String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(ByteBuffer cells) {
    byte[] bytes = new byte[cells.getInt()];
    cells.get(bytes);
    return new String(bytes, UTF_8);
  }
}
