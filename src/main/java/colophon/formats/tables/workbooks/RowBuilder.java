package colophon.formats.tables.workbooks;

import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.TableLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects the cells of one row, in any order and within the limits. */
public final class RowBuilder {
  private final List<String> cells = new ArrayList<>();
  private final Map<Integer, String> numbers = new HashMap<>();
  private long length;

  public void set(int column, Cell cell) {
    length += cell.text().length();
    if (cell.text().isEmpty() || isTooLong()) {
      return;
    }
    // All columns past the limit share one cell, which is enough to see that there are any.
    int index = Math.min(column, TableLimits.COLUMNS);
    Row.setCell(cells, index, cell.text());
    if (cell.currencySign() == null) {
      numbers.remove(index);
    } else {
      numbers.put(index, cell.currencySign());
    }
  }

  public boolean isTooLong() {
    return length > TableLimits.ROW_LENGTH;
  }

  public Row build(int line) {
    return isTooLong() ? TableLimits.longRow(line) : new Row(line, cells, null, numbers);
  }
}
