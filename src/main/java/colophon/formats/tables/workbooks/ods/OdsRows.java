package colophon.formats.tables.workbooks.ods;

import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.RowSource;
import colophon.formats.tables.rows.TableLimits;
import colophon.formats.tables.workbooks.Cell;
import colophon.formats.tables.workbooks.MergedCells;
import colophon.formats.tables.workbooks.RowBuilder;
import colophon.formats.tables.workbooks.XmlPart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sheet of an ods file. Equal neighbours are stored once with a count, which runs
 * into millions for the blank rest of a sheet. So only cells and rows with a value are repeated.
 */
final class OdsRows implements RowSource {
  final MergedCells merged = new MergedCells();
  private final XmlPart xml;
  private final OdsStyles styles;
  private final int table;
  private final List<String> columnStyles = new ArrayList<>();
  private Row repeated = new Row(0, List.of());
  private int repeatsLeft;
  private int line;

  OdsRows(XmlPart xml, OdsStyles styles) {
    this.xml = xml;
    this.styles = styles;
    this.table = xml.depth();
  }

  @Override
  public @Nullable Row read() {
    while (repeatsLeft == 0) {
      if (!xml.nextWithin(table)) {
        return null;
      }
      if (xml.is("table-column")) {
        readColumn();
      } else if (xml.is("table-row")) {
        readRow();
      } else if (xml.is("shapes")) {
        xml.skip();
      }
    }
    repeatsLeft--;
    line = after(line, 1);
    return repeated.onLine(line);
  }

  private void readColumn() {
    String style = OdsStyles.name(xml, "default-cell-style-name");
    int room = TableLimits.COLUMNS - columnStyles.size();
    columnStyles.addAll(Collections.nCopies(Math.min(count("columns-repeated"), room), style));
  }

  private void readRow() {
    int repeats = count("rows-repeated");
    String rowStyle = OdsStyles.name(xml, "default-cell-style-name");
    RowBuilder cells = new RowBuilder();
    int column = 0;
    for (int row = xml.depth(); xml.nextWithin(row); ) {
      if (xml.is("table-cell") || xml.is("covered-table-cell")) {
        int end = Math.min(after(column, count("columns-repeated")), TableLimits.COLUMNS + 1);
        merged.add(column, after(line, 1), after(line, count("rows-spanned")));
        Cell cell = OdsCells.read(xml, styles.format(styleOfCell(column, rowStyle)));
        for (int at = column; at < end && !cell.text().isBlank(); at++) {
          cells.set(at, cell);
        }
        column = Math.min(end, TableLimits.COLUMNS);
      }
    }
    repeated = cells.build(line);
    if (repeated.isBlank()) {
      line = after(line, repeats);
    } else {
      TableLimits.checkRows(repeats);
      repeatsLeft = repeats;
    }
  }

  private String styleOfCell(int column, String rowStyle) {
    String own = xml.attribute("style-name");
    if (!own.isEmpty()) {
      return own;
    }
    return rowStyle.isEmpty() && column < columnStyles.size() ? columnStyles.get(column) : rowStyle;
  }

  private int count(String name) {
    return Math.max(xml.number("number-" + name, 1), 1);
  }

  private static int after(int position, int count) {
    return (int) Math.min((long) position + count, Integer.MAX_VALUE);
  }
}
